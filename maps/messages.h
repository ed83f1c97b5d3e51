#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <stdexcept>
#include <string_view>
#include <vector>

namespace wayfront {

/// The translation context of every string that users read.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Wayfront)
};

inline QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// Text from a file, in quotes and cut short, for use in a message.
QString excerpt(std::string_view utf8);

/// A failure that the user can act on. `what()` is the whole message, in UTF-8.
class Failure : public std::runtime_error {
public:
    explicit Failure(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// A failure that names its file and, when it has one, its line.
class FileError : public Failure {
public:
    FileError(const QString& path, const QString& cause);
    FileError(const QString& path, std::size_t line, const QString& cause);
};

/// What was skipped, guessed or repaired: one message for each kind, however often it happened.
class Warnings {
public:
    void add(const QString& message);
    /// For what matters more than the rest, as a window shows only the first at once.
    void addFirst(const QString& message) { entries_.insert(entries_.begin(), {message, 0, {}}); }
    /// Counts one more case of `kind`, which is worded as a heading. The first few `examples` are shown.
    void count(const QString& kind, const QString& example = {});
    void countLine(const QString& kind, std::size_t line);
    /// A guess that may well be wrong. The window asks `question` before it goes by it.
    void doubt(const QString& message, const QString& question)
    {
        add(message);
        questions_ << question;
    }
    const QStringList& questions() const { return questions_; }

    QStringList messages() const;

private:
    struct Entry {
        QString text;
        std::size_t cases = 0;
        QStringList examples;
    };
    std::vector<Entry> entries_;
    QStringList questions_;
};

} // namespace wayfront
