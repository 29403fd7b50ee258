"""The GTK window that Orca reads: window.py TITLE BUTTON CHECK-BOX FIELD TEXT. It prints each place that the text's caret takes."""

import sys

import gi

gi.require_version("Gtk", "3.0")
from gi.repository import Gtk  # noqa: E402


def show(title: str, button: str, check_box: str, field: str, text: str) -> None:
    entry = Gtk.Entry()
    label = Gtk.Label(label=field, mnemonic_widget=entry)
    view = Gtk.TextView(accepts_tab=False)
    buffer = view.get_buffer()
    buffer.set_text(text)
    buffer.place_cursor(buffer.get_start_iter())
    buffer.connect("notify::cursor-position", lambda *_: print(buffer.props.cursor_position, flush=True))

    column = Gtk.Box(orientation=Gtk.Orientation.VERTICAL)
    for control in Gtk.Button(label=button), Gtk.CheckButton(label=check_box), label, entry, view:
        column.pack_start(control, control is view, True, 0)
    window = Gtk.Window(title=title, default_width=780, default_height=580)
    window.add(column)
    window.show_all()
    window.present()
    Gtk.main()


if __name__ == "__main__":
    show(*sys.argv[1:])
