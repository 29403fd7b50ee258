namespace SapiVoices.Documents.Tests;

/// <summary>A document of each format that is stored as text, with the features that its reader handles.</summary>
internal static class SampleMarkup
{
    public const string Markdown = """
        ---
        author: nobody
        ---
        Прва глава
        ==========

        Ова е **важно** и *ново*, види [упатство](https://example.org/a/b.html).

        ![слика](img/a.png)

        ```sh
        # коментар
        ls
        ```

        ## Втора глава ##

        * едно
        * две

        3. три
        4. `четири`

        | а | б |
        |---|---|
        | в | г |
        """;

    public const string Dtbook = """
        <?xml version="1.0" encoding="UTF-8"?>
        <!DOCTYPE dtbook PUBLIC "-//NISO//DTD dtbook 2005-3//EN" "dtbook-2005-3.dtd">
        <dtbook xmlns="http://www.daisy.org/z3986/2005/dtbook/"><head><meta name="dc:Title" content="පොත"/></head><book><bodymatter>
        <level1><h1>පළමු පරිච්ඡේදය</h1><p><sent>මම <pagenum>7</pagenum><em>ගෙදර</em> යනවා.</sent><sent>හොඳයි.</sent></p></level1>
        <level><hd>දෙවන</hd><list type="ol"><li><p>එක</p></li><li>දෙක</li></list></level></bodymatter></book></dtbook>
        """;

    public const string Odt = """
        <office:document xmlns:office='o' xmlns:text='t' xmlns:style='s'><office:automatic-styles>
        <style:style style:name='old'><style:text-properties style:font-name='MAC C Times'/></style:style>
        <style:style style:name='hid'><style:text-properties text:display='none'/></style:style>
        <text:list-style style:name='L'><text:list-level-style-number text:level='1' style:num-format='a' style:num-prefix='('
        style:num-suffix=')' text:start-value='2'/></text:list-style></office:automatic-styles><office:body><office:text>
        <text:tracked-changes><text:p>избришано</text:p></text:tracked-changes>
        <text:h text:outline-level='1'>Прво</text:h><text:p>ខ្ញុំទៅផ្សារ។</text:p><text:p/>
        <text:p><text:span text:style-name='old'>Na{ata dr`ava</text:span><text:s/>е<text:note>
        <text:note-citation>1</text:note-citation><text:note-body>
        <text:p>Фуснота</text:p></text:note-body></text:note> тука<text:span text:style-name='hid'>скриено</text:span></text:p>
        <text:list text:style-name='L'><text:list-item><text:p>едно</text:p></text:list-item>
        <text:list-item><text:p>две</text:p></text:list-item></text:list>
        <text:h>Второ</text:h></office:text></office:body></office:document>
        """;

    public const string Rtf = """
        {\rtf1\ansi\ansicpg1251\deff0{\fonttbl{\f0 Arial;}{\f1{\*\panose 0202}MAC C Times;}{\f2\fcharset222 Angsana New;}}
        {\colortbl;\red0;}{\stylesheet{Normal;}{\s1 heading 1;}}{\info{\title Title}{\author Nobody}}{\header Page\par}
        \pard\s1 \'c4\'e0\par
        \pard{\listtext 1.\tab}{\f1 Na\{ata dr`ava}{\v hidden}{\footnote note}\par
        {\f2\'e4\'b7\'c2} \{x\} \emdash  {\field{\*\fldinst HYPERLINK "a"}{\fldrslt link}}\par
        \pard\outlinelevel0 \'cd\'e5\par}
        """;

    public const string Mht = """
        From: <Saved by a browser>
        Subject: Page
        MIME-Version: 1.0
        Content-Type: multipart/related;
         boundary="b"

        --b
        Content-Type: text/html; charset=utf-8
        Content-Transfer-Encoding: quoted-printable

        <html><body><p class=3Dad>x</p><p>=D0=94=D0=BE=D0=B1=D0=B0=D1=80 =D0=B4=
        =D0=B5=D0=BD</p></body></html>
        --b
        Content-Type: text/css
        Content-Transfer-Encoding: base64

        LmFke2Rpc3BsYXk6bm9uZX0=
        --b--
        """;

    public const string Srt = """
        1
        00:00:01,000 --> 00:00:03,500
        {\an8}<i>สวัสดีครับ</i>

        2
        00:00:04,000 --> 00:00:06,000
        วันนี้อา
        กาศดี

        3
        00:00:07,000 --> 00:00:08,000
        42
        """;

    public const string Vtt = """
        WEBVTT - a title

        STYLE
        ::cue { color: red }

        first
        00:01.000 --> 00:03.000 align:start
        <v Ана>Денес <00:02.000><c.loud>одиме</c> на

        NOTE not spoken

        00:03.000 --> 00:05.000
        Денес одиме на
        пазар &amp; дома.
        """;

    public const string Html = """
        <!DOCTYPE html><meta charset=utf-8><title>x</title><style>.a, #b { display: none } @media print { p.c { display: none } }</style>
        <nav><a href=a>Мени</a></nav><p>Видливо</p><p hidden>Скриено<p class=a>Скриено<li style="display:none">Скриено 2</li>
        <noscript>Вклучете JavaScript</noscript><button>Да</button><button>Не</button>
        <p class=c><a href=a>Дома</a><a href=b style="display:block">Вести</a></p><ol><li>прво<li>второ</ol>
        """;
}
