#pragma once

#include "maps/tr.h"

#include <QCoreApplication>
#include <QStringList>

#include <stdexcept>
#include <string_view>
#include <vector>

namespace wayfront {

inline QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// Text from a file, in quotes and cut short, for use in a message.
QString excerpt(std::string_view utf8);

/// Who reads a message, which decides the advice that goes with it.
enum class Audience {
    commandLine,
    window,
    /// A dialog that has the very controls which the advice would point to, and so shows none.
    dialog
};

/// What the user can do about a message. Either part may be empty.
struct Advice {
    QString onCommandLine;
    QString inWindow;

    /// `message`, followed by the part that suits its reader.
    QString appendedTo(const QString& message, Audience audience) const;
};

/// For advice that names an option for reading a file. The window points to its Import options instead.
Advice importAdvice(const QString& onCommandLine);

/// A failure that the user can act on. `what()` is the whole message for the command line, in UTF-8.
class Failure : public std::runtime_error {
public:
    explicit Failure(const QString& message, const Advice& advice = {});

    QString text(Audience audience) const { return advice_.appendedTo(message_, audience); }

private:
    QString message_;
    Advice advice_;
};

/// A failure that names its file and, when it has one, its line.
class FileError : public Failure {
public:
    FileError(const QString& path, const QString& cause, const Advice& advice = {});
    FileError(const QString& path, std::size_t line, const QString& cause, const Advice& advice = {});
};

/// What to tell the user about the exception that is being handled.
QString currentErrorText(Audience audience);

/// What was skipped, guessed or repaired: one message for each kind, however often it happened.
class Warnings {
public:
    void add(const QString& message, const Advice& advice = {});
    /// For a file that only adds to another, and could not be read.
    void leftOut(const Failure& why) { add(Tr::tr("Left out: %1").arg(why.text(Audience::dialog))); }
    /// Adds the messages of `others`, without their questions.
    void addAll(const Warnings& others);
    /// For what matters more than the rest, as a window shows only the first at once.
    void addFirst(const QString& message) { entries_.insert(entries_.begin(), {message}); }

    /// Counts one more case of `kind`, which is worded as a heading. The first few `examples` are shown.
    void count(const QString& kind, const QString& example = {});
    void countLine(const QString& kind, std::size_t line);

    /// A guess that may well be wrong. The window asks `question` before it goes by it.
    void doubt(const QString& message, const Advice& advice, const QString& question)
    {
        guess(message, advice);
        questions_ << question;
    }
    /// A guess that is likely to be right, and so is only told.
    void guess(const QString& message, const Advice& advice);
    /// The user has seen the guesses and the doubts, and has confirmed them.
    void dropGuesses();
    /// Without their advice.
    QStringList guesses() const;
    const QStringList& questions() const { return questions_; }

    QStringList messages(Audience audience = Audience::commandLine) const;

private:
    struct Entry {
        QString text;
        Advice advice;
        std::size_t cases = 0;
        QStringList examples;
        bool guessed = false;
    };

    std::vector<Entry> entries_;
    QStringList questions_;
};

} // namespace wayfront
