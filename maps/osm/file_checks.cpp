#include "file_checks.h"

#include "maps/messages.h"
#include "maps/text/words.h"

#include <QtEndian>

#include <expat.h>
#include <protozero/pbf_reader.hpp>

#include <memory>

namespace wayfront {
namespace {

struct XmlScan {
    DeletedObjects deleted;
    bool inRemark = false;
    std::string remark;
};

void onElementStart(void* data, const char* element, const char** attributes)
{
    auto& scan = *static_cast<XmlScan*>(data);
    const std::string_view name = element;
    scan.inRemark = name == "remark";
    std::optional<std::int64_t> id;
    bool deleted = false;
    for (; *attributes; attributes += 2) {
        const std::string_view key = attributes[0];
        id = key == "id" ? parseInteger(attributes[1]) : id;
        deleted = deleted || (key == "action" && std::string_view(attributes[1]) == "delete");
    }
    if (deleted && id)
        (name == "node"  ? scan.deleted.nodes
         : name == "way" ? scan.deleted.ways
                         : scan.deleted.relations)
            .insert(*id);
}

void onText(void* data, const char* text, int length)
{
    if (auto& scan = *static_cast<XmlScan*>(data); scan.inRemark)
        scan.remark.append(text, static_cast<std::size_t>(length));
}

} // namespace

DeletedObjects scanOsmXml(const InputFile& file)
{
    const auto has = [&](std::string_view text) { return file.bytes.find(text) != std::string::npos; };
    const bool wideEncoding = file.bytes.find('\0') != std::string::npos;
    if (!wideEncoding && !has("'delete'") && !has("\"delete\"") && !has("<remark"))
        return {};

    XmlScan scan;
    const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(XML_ParserCreate(nullptr),
                                                                              XML_ParserFree);
    XML_SetUserData(parser.get(), &scan);
    XML_SetStartElementHandler(parser.get(), onElementStart);
    XML_SetCharacterDataHandler(parser.get(), onText);
    XML_Parse(parser.get(), file.bytes.data(), static_cast<int>(file.bytes.size()), XML_TRUE);
    if (scan.remark.find("error") != std::string::npos)
        throw FileError(
            file.name,
            Tr::tr("the download is incomplete; the server said %1").arg(excerpt(trimmed(scan.remark))));
    return std::move(scan.deleted);
}

void checkPbfIsWhole(const InputFile& file)
{
    std::string_view rest = file.bytes;
    const auto take = [&](std::size_t count) {
        if (count > rest.size())
            throw FileError(file.name,
                            Tr::tr("the file is cut off in the middle of a block; download it again"));
        const std::string_view taken = rest.substr(0, count);
        rest.remove_prefix(count);
        return taken;
    };
    constexpr protozero::pbf_tag_type dataSizeField = 3;
    try {
        while (!rest.empty()) {
            const std::string_view header = take(qFromBigEndian<quint32>(take(4).data()));
            protozero::pbf_reader fields(header.data(), header.size());
            if (fields.next(dataSizeField, protozero::pbf_wire_type::varint))
                take(fields.get_uint32());
        }
    } catch (const protozero::exception&) {
        throw FileError(file.name, Tr::tr("the OpenStreetMap data is damaged: a block has no valid header"));
    }
}

} // namespace wayfront
