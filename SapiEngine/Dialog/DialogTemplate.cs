using System.Drawing;
using System.Text;

namespace SapiVoices.SapiEngine.Dialog;

/// <summary>
/// Lays out standard controls, in dialog units, as a DLGTEMPLATE. The order of adding is the tab order,
/// and a screen reader names a control by the label before it.
/// </summary>
internal sealed class DialogTemplate(string title, int width)
{
    public const int Margin = 7, RowHeight = 17, ButtonWidth = 54, ControlHeight = 14;

    private const ushort ButtonClass = 0x80, EditClass = 0x81, StaticClass = 0x82, ListClass = 0x83, ComboClass = 0x85;
    private const ushort NoId = ushort.MaxValue;
    private const uint VisibleChild = 0x50000000, TabStop = 0x10000, Scrolls = 0x200000, Border = 0x800000;
    private const uint DefaultButtonStyle = 1, CheckBoxStyle = 3, GroupStyle = 7, DropListStyle = 3, EditStyle = 0x80, ListStyle = 0x101;
    private const int LabelHeight = 9, DroppedHeight = 120;

    /// <summary>A centred modal pop-up with a caption, a close box and a font.</summary>
    private const uint WindowStyle = 0x80C808C0;

    private readonly List<(ushort Class, uint Style, ushort Id, string Text, Rectangle Place)> controls = [];

    public int Width => width;

    public void Group(string text, Rectangle place) => controls.Add((ButtonClass, GroupStyle, NoId, text, place));

    public void Label(string text, int left, int top, int labelWidth) =>
        controls.Add((StaticClass, 0, NoId, text, new(left, top + 3, labelWidth, LabelHeight)));

    public void Button(ushort id, string text, int left, int top, int buttonWidth = ButtonWidth) => controls.Add(
        (ButtonClass, TabStop | (id == DialogWindow.Ok ? DefaultButtonStyle : 0), id, text, new(left, top, buttonWidth, ControlHeight)));

    public void CheckBox(ushort id, string text, Rectangle place) => controls.Add((ButtonClass, TabStop | CheckBoxStyle, id, text, place));

    public void DropList(ushort id, Rectangle place) =>
        controls.Add((ComboClass, TabStop | Scrolls | DropListStyle, id, "", place with { Height = DroppedHeight }));

    public void Edit(ushort id, Rectangle place) => controls.Add((EditClass, TabStop | Border | EditStyle, id, "", place));

    public void List(ushort id, Rectangle place) => controls.Add((ListClass, TabStop | Border | Scrolls | ListStyle, id, "", place));

    public byte[] ToBytes()
    {
        var texts = AccessKeys.Complete([.. controls.Select(control => control.Style == GroupStyle ? "" : control.Text)]);
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream, Encoding.Unicode);
        writer.Write((ulong)WindowStyle);
        writer.Write((ushort)controls.Count);
        Write(new Rectangle(0, 0, width, controls[^1].Place.Bottom + Margin));
        // No menu, and the standard class.
        writer.Write(0);
        writer.Write($"{title}\0".AsSpan());
        writer.Write((ushort)9);
        writer.Write("Segoe UI\0".AsSpan());
        foreach (var (control, text) in controls.Zip(texts))
        {
            writer.Write(new byte[-stream.Length & 3]);
            writer.Write((ulong)(VisibleChild | control.Style));
            Write(control.Place);
            writer.Write(control.Id);
            writer.Write(ushort.MaxValue);
            writer.Write(control.Class);
            // The second zero says that no creation data follows.
            writer.Write($"{(text == "" ? control.Text : text)}\0\0".AsSpan());
        }

        return stream.ToArray();

        void Write(Rectangle place)
        {
            foreach (int number in (ReadOnlySpan<int>)[place.X, place.Y, place.Width, place.Height])
                writer.Write((short)number);
        }
    }
}
