#include "graph_formats.h"
#include "maps/graphs/declared_graph.h"
#include "maps/text/words.h"
#include "maps/text/xml_file.h"

namespace wayfront {
namespace {

class GexfParser {
public:
    GexfParser(const TextFile& file, const ReadContext& context)
        : xml_(file, context.task), context_(context), graph_(file.name, context)
    {
    }

    Network parse()
    {
        readChildren();
        // The format's own default, which Gephi leaves unwritten.
        if (const auto weights = graph_.edgeFields.find({"weight"}))
            graph_.edgeFields.setDefault(*weights, "1");
        return graph_.finish();
    }

private:
    void readChildren()
    {
        while (xml_.nextChild()) {
            if (xml_.is("graph")) {
                directed_ = folded(xml_.attribute("defaultedgetype")) == "directed" ||
                            context_.options.direction == Direction::directed;
                if (xml_.attribute("mode") == "dynamic")
                    context_.warnings.add(
                        Tr::tr("The graph changes over time; all that it ever has was read"));
            }
            if (xml_.is("attributes"))
                readAttributes(xml_.attribute("class") == "edge" ? graph_.edgeFields : graph_.vertexFields);
            else if (xml_.is("node"))
                readPart(graph_.vertexFields, toIndex(graph_.declare(xml_.required("id"), xml_.line())));
            else if (xml_.is("edge"))
                readEdge();
            else
                readChildren();
        }
    }

    void readAttributes(Records& records)
    {
        while (xml_.nextChild()) {
            const std::string title = xml_.attribute("title");
            const std::size_t column = records.column(title.empty() ? xml_.required("id") : title);
            columns_[{&records, xml_.required("id")}] = column;
            while (xml_.nextChild()) {
                const bool isDefault = xml_.is("default");
                if (const std::string value = xml_.text(); isDefault)
                    records.setDefault(column, value);
            }
        }
    }

    void readEdge()
    {
        const VertexId from = graph_.vertex(xml_.required("source"));
        const std::string type = folded(xml_.attribute("type"));
        const std::size_t edge = graph_.addEdge(from, graph_.vertex(xml_.required("target")),
                                                type.empty() ? directed_ : type == "directed", xml_.line());
        for (const char* name : {"id", "weight"})
            graph_.edgeFields.set(edge, name, xml_.attribute(name));
        readPart(graph_.edgeFields, edge);
    }

    void readPart(Records& records, std::size_t row)
    {
        records.set(row, "label", xml_.attribute("label"));
        while (xml_.nextChild()) {
            if (xml_.is("attvalues")) {
                readValues(records, row);
                continue;
            }
            if (xml_.is("position")) {
                for (const char* axis : {"x", "y"})
                    records.set(row, axis, xml_.attribute(axis));
            }
            readChildren();
        }
    }

    void readValues(Records& records, std::size_t row)
    {
        while (xml_.nextChild()) {
            const std::string id =
                xml_.attribute("for").empty() ? xml_.required("id") : xml_.attribute("for");
            const auto known = columns_.find({&records, id});
            records.set(row, known == columns_.end() ? records.column(id) : known->second,
                        xml_.attribute("value"));
            xml_.skip();
        }
    }

    XmlFile xml_;
    const ReadContext& context_;
    DeclaredGraph graph_;
    std::map<std::pair<const Records*, std::string>, std::size_t> columns_;
    bool directed_ = false;
};

} // namespace

bool looksLikeGexf(const TextFile& file)
{
    return rootElementOf(file) == "gexf";
}

Network readGexf(const TextFile& file, const ReadContext& context)
{
    return GexfParser(file, context).parse();
}

} // namespace wayfront
