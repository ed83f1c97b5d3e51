#include "messages.h"

namespace wayfront {

QString excerpt(std::string_view utf8)
{
    constexpr qsizetype longest = 60;
    QString text = toQString(utf8.substr(0, 4 * longest + 4));
    if (text.size() > longest)
        text = text.left(longest) + QStringLiteral("…");
    for (QChar& letter : text)
        letter = letter.category() == QChar::Other_Control ? QChar(' ') : letter;
    return '"' + text + '"';
}

FileError::FileError(const QString& path, const QString& cause) : Failure(path + ": " + cause) {}

FileError::FileError(const QString& path, std::size_t line, const QString& cause)
    : Failure(line == 0 ? path + ": " + cause
                        : Tr::tr("%1, line %2: %3").arg(path, QString::number(line), cause))
{
}

void Warnings::add(const QString& message)
{
    if (std::ranges::find(entries_, message, &Entry::text) == entries_.end())
        entries_.push_back({message});
}

void Warnings::count(const QString& kind, const QString& example)
{
    add(kind);
    Entry& entry = *std::ranges::find(entries_, kind, &Entry::text);
    ++entry.cases;
    constexpr qsizetype shown = 3;
    if (example.isEmpty() || entry.examples.size() > shown || entry.examples.contains(example))
        return;
    entry.examples << (entry.examples.size() < shown ? example : QStringLiteral("…"));
}

void Warnings::countLine(const QString& kind, std::size_t line)
{
    count(kind, Tr::tr("line %1").arg(line));
}

QStringList Warnings::messages() const
{
    QStringList all;
    for (const Entry& entry : entries_) {
        QString text = entry.text;
        if (entry.cases > 0)
            text += ": " + QString::number(entry.cases);
        if (!entry.examples.isEmpty())
            text += " (" + entry.examples.join(", ") + ')';
        all << text;
    }
    return all;
}

} // namespace wayfront
