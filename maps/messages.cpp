#include "messages.h"

#include "core/support/core_text.h"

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

QString Advice::appendedTo(const QString& message, Audience audience) const
{
    const QString& advice = audience == Audience::commandLine ? onCommandLine : inWindow;
    if (advice.isEmpty() || audience == Audience::dialog)
        return message;
    //: A message, and then what the user can do about it.
    return Tr::tr("%1; %2").arg(message, advice);
}

Advice importAdvice(const QString& onCommandLine)
{
    return {onCommandLine, Tr::tr("see Import options")};
}

Failure::Failure(const QString& message, const Advice& advice)
    : std::runtime_error(advice.appendedTo(message, Audience::commandLine).toStdString()), message_(message),
      advice_(advice)
{
}

FileError::FileError(const QString& path, const QString& cause, const Advice& advice)
    : FileError(path, 0, cause, advice)
{
}

FileError::FileError(const QString& path, std::size_t line, const QString& cause, const Advice& advice)
    : Failure(line == 0 ? path + ": " + cause
                        : Tr::tr("%1, line %2: %3").arg(path, QString::number(line), cause),
              advice)
{
}

QString currentErrorText(Audience audience)
{
    try {
        throw;
    } catch (const Failure& failure) {
        return failure.text(audience);
    } catch (const CoreText& refusal) {
        return translationOf(refusal);
    } catch (const std::bad_alloc&) {
        return Tr::tr("there is not enough memory for this");
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
}

void Warnings::add(const QString& message, const Advice& advice)
{
    if (std::ranges::find(entries_, message, &Entry::text) == entries_.end())
        entries_.push_back({message, advice});
}

void Warnings::guess(const QString& message, const Advice& advice)
{
    add(message, advice);
    std::ranges::find(entries_, message, &Entry::text)->guessed = true;
}

void Warnings::dropGuesses()
{
    std::erase_if(entries_, [](const Entry& entry) { return entry.guessed; });
    questions_.clear();
}

QStringList Warnings::guesses() const
{
    QStringList all;
    for (const Entry& entry : entries_) {
        if (entry.guessed)
            all << entry.text;
    }
    return all;
}

void Warnings::addAll(const Warnings& others)
{
    for (const Entry& entry : others.entries_) {
        const auto same = std::ranges::find(entries_, entry.text, &Entry::text);
        if (same == entries_.end())
            entries_.push_back(entry);
        else
            same->cases += entry.cases;
    }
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

QStringList Warnings::messages(Audience audience) const
{
    QStringList all;
    for (const Entry& entry : entries_) {
        QString text = entry.text;
        if (entry.cases > 0)
            text += ": " + QString::number(entry.cases);
        if (!entry.examples.isEmpty())
            text += " (" + entry.examples.join(", ") + ')';
        all << entry.advice.appendedTo(text, audience);
    }
    return all;
}

} // namespace wayfront
