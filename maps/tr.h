#pragma once

#include <QLocale>
#include <QString>

#include <concepts>
#include <cstdint>

namespace wayfront {

class CoreText;

/// Looks up the translation of every text that users read. It works on any thread, and without an application
/// object, which most commands do not have.
struct Tr {
    static QString tr(const char* text, const char* disambiguation = nullptr);

    /// For a text about a count. `%n` stands for the count, grouped in thousands. The English forms are
    /// written in place, as in "%n trip(s)" and "%n (vertex|vertices)"; a translation has as many as its
    /// language needs.
    template <std::integral Count>
    static QString tr(const char* text, const char* disambiguation, Count count)
    {
        return plural(text, disambiguation, static_cast<std::int64_t>(count));
    }

private:
    static QString plural(const char* text, const char* disambiguation, std::int64_t count);
};

QString translationOf(const CoreText& text);

/// Looks for wayfront_LANGUAGE.qm in wayfront/translations of the user's and the system's data folders, and
/// returns whether there is one. Call it before any text is looked up and before any thread is started.
bool loadTranslation(const QLocale& locale);

/// The locale in which numbers are written. The C locale does not group digits, so English stands in for it.
QLocale readersLocale();

} // namespace wayfront
