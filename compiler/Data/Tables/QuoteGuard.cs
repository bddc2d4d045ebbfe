using CellFormation.Diagnostics;

namespace CellFormation.Data.Tables;

/// <summary>
/// Stands between a text and Sep, which takes every quote to open or close a value. The inch mark in <c>3/4" pipe</c> would
/// swallow the rows up to the next one, so it is hidden here, and a quote that is never closed is reported.
/// </summary>
internal sealed class QuoteGuard(EncodedText text, char separator) : TextReader
{
    private const char HiddenQuote = '\uFFFF';

    private readonly TextReader source = text.Open();
    private State state;
    private int line = 1, openedAt, rowLength;
    private char previous;

    private enum State
    {
        BeforeValue,
        Bare,
        Quoted,
        AfterQuote,
    }

    public static string Restore(string text) => text.Replace(HiddenQuote, '"');

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int count = source.Read(buffer);
        if (count == 0 && !buffer.IsEmpty && state == State.Quoted)
        {
            throw Unclosed();
        }

        // Most text has no quotes, and then only its last line bears on what follows.
        var chunk = buffer[..count];
        if (state is State.BeforeValue or State.Bare && !chunk.Contains('"') && chunk.LastIndexOf('\n') is > 0 and var end)
        {
            line += EncodedText.LineEnds(chunk[..(end + 1)]) - (previous == '\r' && chunk[0] == '\n' ? 1 : 0);
            (state, rowLength, previous) = (State.BeforeValue, 0, '\n');
            chunk = chunk[(end + 1)..];
        }

        foreach (ref char letter in chunk)
        {
            Advance(ref letter);
        }

        return count;
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }

    private void Advance(ref char letter)
    {
        bool endsLine = letter is '\r' or '\n';
        if (letter == '"')
        {
            openedAt = state == State.BeforeValue ? line : openedAt;
            letter = state == State.Bare ? HiddenQuote : letter;
            state = state switch { State.Bare => State.Bare, State.Quoted => State.AfterQuote, _ => State.Quoted };
        }
        else if (state != State.Quoted && (endsLine || letter == separator))
        {
            state = State.BeforeValue;
            rowLength = endsLine ? 0 : rowLength;
        }
        else if (state == State.AfterQuote && letter != ' ' && line > openedAt)
        {
            // What seemed to close a value of several lines opens another one.
            throw Unclosed();
        }
        else if (state == State.AfterQuote || (state == State.BeforeValue && letter != ' '))
        {
            state = State.Bare;
        }

        line += endsLine && !(letter == '\n' && previous == '\r') ? 1 : 0;
        previous = letter;
        if (++rowLength > Limits.RowCharacters)
        {
            throw state == State.Quoted ? Unclosed() : text.RowTooLong();
        }
    }

    private DataFaultException Unclosed()
    {
        string written = text.Lines().ElementAt(openedAt - 1).Text;
        return new(Catalog.UnclosedValue(new(new(text.Path, written, openedAt), written.LastIndexOf('"'), 1)));
    }
}
