#include "setting_arguments.h"

#include "invocation.h"

namespace wayfront {

namespace {

using Kind = SettingType::Kind;

std::string usualValueName(const SettingType& type)
{
    switch (type.kind) {
    case Kind::flag:
        return {};
    case Kind::whole:
        return "N";
    case Kind::number:
        return "X";
    case Kind::keyword:
        return type.keywords.join('|').toStdString();
    case Kind::timeOfDay:
        return "HH:MM[:SS]";
    case Kind::attribute:
        return "COLUMN";
    case Kind::vertex:
        return "VERTEX";
    case Kind::vertexPair:
        return "U V";
    case Kind::shape:
        break;
    }
    return "AxB";
}

/// What was typed, as the setting stores it. Throws UsageError.
QJsonValue parseValue(const std::string& option, const SettingType& type, const QString& given)
{
    switch (type.kind) {
    case Kind::flag:
        return true;
    case Kind::whole:
        return static_cast<qint64>(Options::integerIn(option, given, static_cast<std::int64_t>(type.least),
                                                      static_cast<std::int64_t>(type.most)));
    case Kind::number:
        return Options::numberIn(option, given, type.least, type.most);
    case Kind::keyword:
        return type.keywords[static_cast<qsizetype>(Options::placeAmong(option, given, type.keywords))];
    default:
        return given;
    }
}

UsageError refusal(const std::string& option, const SettingType& type, const QString& given)
{
    return UsageError((type.kind == Kind::timeOfDay
                           ? Tr::tr("%1 takes a time of day, such as 08:00, not \"%2\"")
                           : Tr::tr("%1 takes two sizes, such as 2x2, not \"%2\""))
                          .arg(toQString(option), given));
}

} // namespace

Options::Option& SettingArguments::declareSetting(Options& options, const Setting& setting,
                                                  const Wording& wording)
{
    SettingType type = setting.type;
    if (!wording.only.isEmpty())
        type.keywords = wording.only;
    const std::string name = wording.name.empty()
                                 ? "--" + setting.key.section('.', -1).replace('_', '-').toStdString()
                                 : wording.name;
    const std::string valueName = wording.valueName.empty() ? usualValueName(type) : wording.valueName;
    if (type.kind == Kind::vertexPair)
        return options.group(name, valueName, wording.help, [this, &setting](const QStringList& pair) {
            vertexNames_[&setting].append(QJsonArray::fromStringList(pair));
        });

    const auto take = [this, &setting, type, name](const QString& given) {
        given_.insert(setting.member);
        if (type.kind == Kind::vertex) {
            vertexNames_[&setting].append(given);
            return;
        }
        const QJsonValue value = parseValue(name, type, given);
        if (!setting.set(setting.repeated ? QJsonValue(setting.get({}).toArray() + value) : value, {}))
            throw refusal(name, type, given);
    };
    return options.add({.name = name,
                        .valueName = valueName,
                        .help = wording.help,
                        .take = take,
                        .repeatable = setting.repeated});
}

void SettingArguments::findVertices(Invocation& invocation) const
{
    const NetworkNames names{
        .findVertex = [&invocation](const QString& text) { return invocation.vertex(text); },
        .findPlace = [&invocation](const QString& text) { return invocation.place(text); }};
    for (const auto& [setting, given] : vertexNames_)
        setting->set(setting->repeated ? QJsonValue(given) : given.first(), names);
}

} // namespace wayfront
