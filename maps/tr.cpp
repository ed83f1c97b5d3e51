#include "tr.h"

#include "core/support/core_text.h"

#include <QStandardPaths>
#include <QTranslator>

#include <algorithm>

namespace wayfront {
namespace {

/// The name under which lupdate files the texts of `Tr::tr`.
constexpr auto translationContext = "Tr";

QTranslator& translator()
{
    static QTranslator loaded;
    return loaded;
}

/// Resolves each "(s)" and "(one|many)". Other brackets are part of the text.
QString englishForm(QString text, bool one)
{
    text.replace("(s)", one ? "" : "s");
    for (qsizetype bar = text.indexOf('|'); bar >= 0; bar = text.indexOf('|')) {
        const qsizetype open = text.lastIndexOf('(', bar);
        const qsizetype close = text.indexOf(')', bar);
        if (open < 0 || close < 0)
            break;
        text.replace(open, close - open + 1,
                     one ? text.mid(open + 1, bar - open - 1) : text.mid(bar + 1, close - bar - 1));
    }
    return text;
}

} // namespace

QString Tr::tr(const char* text, const char* disambiguation)
{
    const QString translated = translator().translate(translationContext, text, disambiguation);
    return translated.isEmpty() ? QString::fromUtf8(text) : translated;
}

QString Tr::plural(const char* text, const char* disambiguation, std::int64_t count)
{
    // Qt takes an int. The plural form of a large count depends only on its last digits.
    constexpr std::int64_t large = 1'000'000;
    const auto alike =
        static_cast<int>(count < large ? std::max<std::int64_t>(count, 0) : large + count % large);
    QString form = translator().translate(translationContext, text, disambiguation, alike);
    if (form.isEmpty())
        form = englishForm(QString::fromUtf8(text), count == 1);
    return form.replace("%n", readersLocale().toString(static_cast<qint64>(count)));
}

QString translationOf(const CoreText& text)
{
    const QString translated = translator().translate("CoreText", text.source());
    return QString::fromStdString(
        text.filledInto(translated.isEmpty() ? text.source() : translated.toStdString()));
}

bool loadTranslation(const QLocale& locale)
{
    return std::ranges::any_of(
        QStandardPaths::locateAll(QStandardPaths::GenericDataLocation, "wayfront/translations",
                                  QStandardPaths::LocateDirectory),
        [&](const QString& folder) { return translator().load(locale, "wayfront", "_", folder); });
}

QLocale readersLocale()
{
    return QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale();
}

} // namespace wayfront
