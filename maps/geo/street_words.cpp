#include "street_words.h"

#include <QHash>
#include <QRegularExpression>

namespace wayfront {
namespace {

QStringList plainWordsOf(const QString& name)
{
    static const QRegularExpression apostrophes("['’]");
    static const QRegularExpression gaps(R"([^\p{L}\p{N}]+)");
    return searchKey(name).remove(apostrophes).split(gaps, Qt::SkipEmptyParts);
}

/// The short form, since "St" stands for two words.
QString shortened(const QString& word)
{
    static const QHash<QString, QString> forms{
        {"north", "n"},      {"south", "s"},        {"east", "e"},          {"west", "w"},
        {"northeast", "ne"}, {"northwest", "nw"},   {"southeast", "se"},    {"southwest", "sw"},
        {"street", "st"},    {"saint", "st"},       {"road", "rd"},         {"avenue", "ave"},
        {"av", "ave"},       {"boulevard", "blvd"}, {"bd", "blvd"},         {"drive", "dr"},
        {"doctor", "dr"},    {"lane", "ln"},        {"place", "pl"},        {"court", "ct"},
        {"square", "sq"},    {"terrace", "ter"},    {"terr", "ter"},        {"crescent", "cres"},
        {"close", "cl"},     {"gardens", "gdns"},   {"grove", "gr"},        {"highway", "hwy"},
        {"freeway", "fwy"},  {"parkway", "pkwy"},   {"expressway", "expy"}, {"bridge", "br"},
        {"mount", "mt"},     {"fort", "ft"},        {"junior", "jr"},       {"circle", "cir"},
        {"great", "gt"},     {"upper", "upr"},      {"lower", "lwr"},       {"avenida", "ave"},
        {"rua", "r"},        {"rue", "r"}};
    static const QRegularExpression ordinal("^(\\d+)(st|nd|rd|th)$");
    static const QRegularExpression german("(strasse|straße)$");
    return forms.value(word, QString(word).replace(ordinal, "\\1").replace(german, "str"));
}

} // namespace

QString searchKey(const QString& text)
{
    QString key = text.trimmed().normalized(QString::NormalizationForm_D).toCaseFolded();
    key.removeIf([](QChar letter) { return letter.isMark(); });
    return key;
}

QStringList streetWords(const QString& name)
{
    QStringList words = plainWordsOf(name);
    std::ranges::transform(words, words.begin(), shortened);
    return words;
}

bool hasStreetWords(const QString& name, const QString& typed, bool typing)
{
    const QStringList own = plainWordsOf(name);
    const QStringList wanted = plainWordsOf(typed);
    qsizetype found = 0;
    for (const QString& word : own) {
        if (found < wanted.size() &&
            (shortened(word) == shortened(wanted[found]) ||
             (typing && found + 1 == wanted.size() && word.startsWith(wanted[found]))))
            ++found;
    }
    return found > 0 && found == wanted.size();
}

} // namespace wayfront
