#pragma once

#include "core/graph/geometry.h"
#include "maps/messages.h"

#include <QJsonArray>
#include <QJsonObject>

class QDir;

namespace wayfront {

/// A part of a JSON document that must be of the type that is asked for. Otherwise it throws Damage, which
/// names the part.
class JsonValue {
public:
    class Damage : public Failure {
    public:
        using Failure::Failure;
    };

    explicit JsonValue(QJsonValue value, QString path = {}) : value_(std::move(value)), path_(std::move(path))
    {
    }

    /// Whether it is there and not null.
    explicit operator bool() const { return !value_.isUndefined() && !value_.isNull(); }
    /// Whatever is absent has only absent members, and an empty list.
    JsonValue operator[](const char* key) const;
    std::vector<JsonValue> list() const;
    QJsonObject object() const;

    QString text() const;
    std::string utf8() const { return text().toStdString(); }
    QString textOr(const QString& otherwise = {}) const { return *this ? text() : otherwise; }
    double number(double least, double most) const;
    double numberOr(double otherwise, double least, double most) const
    {
        return *this ? number(least, most) : otherwise;
    }
    bool flagOr(bool otherwise) const;
    /// Its place among the words.
    std::size_t oneOf(const QStringList& words) const;
    /// [x, y], which on a map is longitude and latitude.
    Point point(bool geographic) const;
    std::vector<Point> points(bool geographic) const;

    /// `sentence` says what is wrong, and has one place left for the path of this part.
    Damage damage(const QString& sentence) const;

private:
    QJsonValue value_;
    QString path_;
};

/// Absolute. A file from someone else must not make us read anything but a plain file.
QString pathFrom(const JsonValue& json, const QDir& folder);

QJsonArray toJson(Point point);
QJsonArray toJson(std::span<const Point> points);

} // namespace wayfront
