#include "json_text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace wayfront {

namespace {

/// Python writes NaN and Infinity, which JSON does not have. They become null and a string.
QByteArray withoutPythonsNumbers(std::string_view text)
{
    QByteArray plain;
    for (bool inString = false; !text.empty();) {
        std::string_view taken = text.substr(0, inString && text.starts_with('\\') ? 2 : 1);
        std::string_view written = taken;
        for (const auto& [word, stand] :
             {std::pair("NaN", "null"), {"Infinity", "\"inf\""}, {"-Infinity", "\"-inf\""}}) {
            if (!inString && text.starts_with(word)) {
                taken = word;
                written = stand;
            }
        }
        inString = inString != (taken == "\"");
        plain.append(QByteArrayView(written));
        text.remove_prefix(taken.size());
    }
    return plain;
}

} // namespace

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
    const bool python =
        file.text.find("NaN") != std::string::npos || file.text.find("Infinity") != std::string::npos;
    const QByteArray text = python ? withoutPythonsNumbers(file.text)
                                   : QByteArray::fromRawData(file.text.data(), std::ssize(file.text));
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
