#include "json_text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace wayfront {

bool isJsonObjectWith(const TextFile& file, std::initializer_list<std::string_view> keys)
{
    const auto has = [&file](std::string_view key) {
        return file.text.find('"' + std::string(key) + '"') != std::string::npos;
    };
    return file.text[file.text.find_first_not_of(" \t\n")] == '{' && !has("FeatureCollection") &&
           std::ranges::all_of(keys, has);
}

QJsonObject parseJsonObject(const TextFile& file)
{
    const QByteArray text = QByteArray::fromRawData(file.text.data(), std::ssize(file.text));
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (document.isNull())
        throw FileError(file.name, static_cast<std::size_t>(text.left(error.offset).count('\n') + 1),
                        Tr::tr("the JSON is faulty or cut off: %1").arg(error.errorString()));
    return document.object();
}

std::string textOfJson(const QJsonValue& value)
{
    if (value.isString() || value.isNull() || value.isUndefined())
        return value.toString().toStdString();
    const QByteArray list = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return list.mid(1, list.size() - 2).toStdString();
}

} // namespace wayfront
