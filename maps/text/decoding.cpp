#include "decoding.h"

#include <QRegularExpression>
#include <QScopeGuard>

#include <iconv.h>

#include <cerrno>

namespace wayfront {
namespace {

struct Conversion {
    std::string text;
    /// False if it stopped at bytes that the encoding does not have.
    bool complete = true;
    bool cutOff = false;
};

Conversion toUtf8(InputFile& file, const QString& encoding)
{
    iconv_t converter = iconv_open("UTF-8", encoding.toLatin1().constData());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        throw FileError(
            file.name, Tr::tr("the encoding \"%1\" is not known; try utf-8, cp1252 or cp1251").arg(encoding));
    const auto closer = qScopeGuard([&] { iconv_close(converter); });

    Conversion result;
    result.text.reserve(file.bytes.size());
    std::string chunk(std::size_t{1} << 16U, '\0');
    char* input = file.bytes.data();
    for (std::size_t left = file.bytes.size(); left > 0 && result.complete;) {
        char* output = chunk.data();
        std::size_t room = chunk.size();
        if (iconv(converter, &input, &left, &output, &room) == static_cast<std::size_t>(-1) &&
            errno != E2BIG) {
            result.complete = false;
            result.cutOff = errno == EINVAL;
        }
        result.text.append(chunk.data(), output);
    }
    return result;
}

QString markedEncoding(std::string_view bytes)
{
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xef\xbb\xbf"))
        return "UTF-8";
    if (bytes.starts_with("\xff\xfe\0\0"sv) || bytes.starts_with("\0\0\xfe\xff"sv))
        return "UTF-32";
    return bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff") ? "UTF-16" : "";
}

/// Digits, separators and line ends leave a zero in the same half of their units, whatever the script.
QString unmarkedUtf16(std::string_view bytes)
{
    const std::string_view sample = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t index = 0; index < sample.size(); ++index)
        zeros[index % 2] += sample[index] == '\0';
    if (zeros[1] > sample.size() / 20 && zeros[0] <= zeros[1] / 20)
        return "UTF-16LE";
    return zeros[0] > sample.size() / 20 && zeros[1] <= zeros[0] / 20 ? "UTF-16BE" : "";
}

/// One stray byte must not turn every other letter of a file into nonsense.
bool isMostlyUtf8(std::string_view bytes)
{
    const QString text = toQString(bytes);
    const qsizetype invalid = text.count(QChar::ReplacementCharacter);
    return std::ranges::count_if(text, [](QChar letter) { return letter.unicode() >= 0x80; }) > 2 * invalid;
}

/// Cyrillic words are runs of high bytes, while accented Latin letters mostly stand alone.
QString likelyCodePage(std::string_view bytes)
{
    const auto high = [&](std::size_t index) { return static_cast<unsigned char>(bytes[index]) >= 0xc0; };
    std::size_t letters = 0;
    std::size_t inRuns = 0;
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        letters += high(index);
        inRuns += index >= 2 && high(index) && high(index - 1) && high(index - 2);
    }
    return inRuns * 5 > letters ? "Windows-1251" : "Windows-1252";
}

bool isKnownEncoding(const QString& encoding)
{
    iconv_t converter = iconv_open("UTF-8", encoding.toLatin1().constData());
    return reinterpret_cast<std::intptr_t>(converter) != -1 && iconv_close(converter) == 0 &&
           !encoding.isEmpty();
}

/// Empty unless it is a code page.
QString declaredEncoding(std::string_view bytes)
{
    static const QRegularExpression declaration("^\\s*<\\?xml[^>]*encoding=[\"']([\\w-]+)");
    const QString name = declaration.match(toQString(bytes.substr(0, 200))).captured(1);
    return name.startsWith("UTF", Qt::CaseInsensitive) || !isKnownEncoding(name) ? QString() : name;
}

QString guessCodePage(std::string_view bytes, Warnings& warnings)
{
    QString guess = likelyCodePage(bytes);
    warnings.doubt(Tr::tr("The text is not UTF-8, and was read as %1").arg(guess),
                   importAdvice(Tr::tr("if names look wrong, set --encoding")),
                   Tr::tr("The text is not UTF-8. Do the names look right?"));
    return guess;
}

void normaliseLines(std::string& text)
{
    std::size_t written = 0;
    for (std::size_t read = text.starts_with("\xef\xbb\xbf") ? 3 : 0; read < text.size(); ++read) {
        if (text[read] != '\r')
            text[written++] = text[read];
        else if (read + 1 == text.size() || text[read + 1] != '\n')
            text[written++] = '\n';
    }
    // DOS marked the end of a file with control-Z.
    text.resize(written > 0 && text[written - 1] == '\x1a' ? written - 1 : written);
}

} // namespace

TextFile decode(InputFile file, const QString& encoding, Warnings& warnings)
{
    QString chosen = markedEncoding(file.bytes);
    if (chosen.isEmpty())
        chosen = encoding.isEmpty() ? unmarkedUtf16(file.bytes) : encoding;
    const FileError binary(file.name, Tr::tr("this is not a text file, nor any format that Wayfront reads"));
    if (chosen.isEmpty() && file.bytes.find('\0') != std::string::npos)
        throw FileError(binary);

    Conversion result = toUtf8(file, chosen.isEmpty() ? "UTF-8" : chosen);
    if (chosen.isEmpty() && !result.complete && isMostlyUtf8(file.bytes))
        chosen = "UTF-8";
    if (chosen.isEmpty() && !result.complete) {
        chosen = declaredEncoding(file.bytes).isEmpty() ? guessCodePage(file.bytes, warnings)
                                                        : declaredEncoding(file.bytes);
        result = toUtf8(file, chosen);
    }
    normaliseLines(result.text);
    if (!result.complete) {
        const auto line = static_cast<std::size_t>(std::ranges::count(result.text, '\n')) + 1;
        throw FileError(file.name, line,
                        result.cutOff ? Tr::tr("the file is cut off in the middle of a letter")
                                      : Tr::tr("the text is not valid %1").arg(chosen),
                        {.onCommandLine = result.cutOff ? QString() : Tr::tr("set --encoding")});
    }
    if (result.text.find('\0') != std::string::npos)
        throw FileError(binary);
    if (result.text.find_first_not_of(" \t\n") == std::string::npos)
        throw FileError(file.name, Tr::tr("the file is empty"));
    return {file.name, std::move(result.text), chosen.isEmpty() ? "UTF-8" : chosen};
}

bool isUtf8(std::string_view bytes)
{
    return QByteArrayView(bytes.data(), static_cast<qsizetype>(bytes.size())).isValidUtf8();
}

QString chooseEncoding(std::string_view bytes, const QString& stated, const QString& given,
                       Warnings& warnings)
{
    if (!given.isEmpty())
        return given;
    const bool saysUtf8 = stated.startsWith("UTF", Qt::CaseInsensitive);
    if (isUtf8(bytes) || isMostlyUtf8(bytes)) {
        if (!saysUtf8)
            warnings.add(stated.isEmpty()
                             ? Tr::tr("No .cpg names the encoding, and the text was read as UTF-8")
                             : Tr::tr("The file says that its text is %1, but it is UTF-8, and was read so")
                                   .arg(stated));
        return "UTF-8";
    }
    return !saysUtf8 && isKnownEncoding(stated) ? stated : guessCodePage(bytes, warnings);
}

std::string recodeLoosely(InputFile field, const QString& encoding)
{
    const Conversion result = toUtf8(field, encoding);
    return result.complete || result.cutOff ? result.text : result.text + "\ufffd";
}

} // namespace wayfront
