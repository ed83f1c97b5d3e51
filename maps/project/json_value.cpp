#include "json_value.h"

#include <QDir>

namespace wayfront {

JsonValue::Damage JsonValue::damage(const QString& sentence) const
{
    return Damage(sentence.arg(path_.isEmpty() ? Tr::tr("the whole") : path_));
}

JsonValue JsonValue::operator[](const char* key) const
{
    return JsonValue(object().value(QLatin1String(key)), path_.isEmpty() ? QString(key) : path_ + '.' + key);
}

QJsonObject JsonValue::object() const
{
    if (*this && !value_.isObject())
        throw damage(Tr::tr("%1 must be an object"));
    return value_.toObject();
}

std::vector<JsonValue> JsonValue::list() const
{
    if (*this && !value_.isArray())
        throw damage(Tr::tr("%1 must be a list"));
    const QJsonArray array = value_.toArray();
    std::vector<JsonValue> items;
    items.reserve(static_cast<std::size_t>(array.size()));
    for (const QJsonValue item : array)
        items.emplace_back(item, path_ + '[' + QString::number(items.size()) + ']');
    return items;
}

QString JsonValue::text() const
{
    if (!value_.isString())
        throw damage(Tr::tr("%1 must be a string"));
    return value_.toString();
}

double JsonValue::number(double least, double most) const
{
    if (!value_.isDouble() || value_.toDouble() < least || value_.toDouble() > most)
        throw damage(Tr::tr("%3 must be a number from %1 to %2").arg(least).arg(most));
    return value_.toDouble();
}

bool JsonValue::flagOr(bool otherwise) const
{
    if (*this && !value_.isBool())
        throw damage(Tr::tr("%1 must be true or false"));
    return value_.toBool(otherwise);
}

std::size_t JsonValue::oneOf(const QStringList& words) const
{
    const qsizetype place = words.indexOf(value_.toString());
    if (place < 0)
        throw damage(Tr::tr("%2 must be one of: %1").arg(words.join(", ")));
    return static_cast<std::size_t>(place);
}

Point JsonValue::point(bool geographic) const
{
    const std::vector<JsonValue> pair = list();
    if (pair.size() != 2)
        throw damage(Tr::tr("%1 must be two numbers"));
    const Point limit = geographic ? Point{180, 90} : Point{1e15, 1e15};
    return {pair[0].number(-limit.x, limit.x), pair[1].number(-limit.y, limit.y)};
}

std::vector<Point> JsonValue::points(bool geographic) const
{
    std::vector<Point> all;
    for (const JsonValue& item : list())
        all.push_back(item.point(geographic));
    return all;
}

QJsonArray toJson(Point point)
{
    return {point.x, point.y};
}

QJsonArray toJson(std::span<const Point> points)
{
    QJsonArray array;
    for (const Point point : points)
        array.append(toJson(point));
    return array;
}

QString pathFrom(const JsonValue& json, const QDir& folder)
{
    const QString stored = json.text();
    const QString path = QDir::cleanPath(folder.absoluteFilePath(stored));
    if (stored.isEmpty() || stored.contains("://") || stored.startsWith(':') || stored.startsWith("//") ||
        path.startsWith("/vsi"))
        throw json.damage(Tr::tr("%1 must be the path of a file on this computer"));
    return path;
}

} // namespace wayfront
