#include "graph_formats.h"
#include "maps/graphs/declared_graph.h"
#include "maps/text/words.h"
#include "maps/text/xml_file.h"

namespace wayfront {
namespace {

class GraphmlParser {
public:
    GraphmlParser(const TextFile& file, const ReadContext& context)
        : xml_(file, context.task), context_(context), graph_(file.name, context)
    {
    }

    Network parse()
    {
        bool seen = false;
        while (xml_.nextChild()) {
            if (xml_.is("key")) {
                readKey();
            } else if (xml_.is("graph") && !std::exchange(seen, true)) {
                readGraph();
            } else {
                if (xml_.is("graph"))
                    context_.warnings.countLine(Tr::tr("Graphs after the first, skipped"), xml_.line());
                xml_.skip();
            }
        }
        return graph_.finish();
    }

private:
    struct Key {
        std::string name;
        /// yEd's, whose data is XML of its own.
        bool graphics = false;
    };

    void readKey()
    {
        const std::string id = xml_.required("id");
        const std::string owner = xml_.attribute("for");
        const std::string name = xml_.attribute("attr.name");
        const Key& key = keys_[id] = {name.empty() ? id : name, !xml_.attribute("yfiles.type").empty()};
        while (xml_.nextChild()) {
            const bool isDefault = xml_.is("default");
            const std::string value = xml_.text();
            for (const auto& [kind, records] :
                 {std::pair("node", &graph_.vertexFields), std::pair("edge", &graph_.edgeFields)}) {
                if (isDefault && (owner == kind || owner == "all" || owner.empty()))
                    records->setDefault(records->column(key.name), value);
            }
        }
    }

    void readGraph()
    {
        const bool directed = folded(xml_.attribute("edgedefault")) == "directed" ||
                              context_.options.direction == Direction::directed;
        while (xml_.nextChild()) {
            if (xml_.is("node")) {
                readParts(graph_.vertexFields, toIndex(graph_.declare(xml_.required("id"), xml_.line())));
            } else if (xml_.is("edge")) {
                const VertexId from = graph_.vertex(xml_.required("source"));
                const std::string own = folded(xml_.attribute("directed"));
                const std::size_t edge =
                    graph_.addEdge(from, graph_.vertex(xml_.required("target")),
                                   own.empty() ? directed : own == "true" || own == "1", xml_.line());
                graph_.edgeFields.set(edge, "id", xml_.attribute("id"));
                readParts(graph_.edgeFields, edge);
            } else if (xml_.is("data")) {
                readData(graph_.graphFields, 0);
            } else {
                if (xml_.is("hyperedge"))
                    context_.warnings.countLine(Tr::tr("Hyperedges skipped"), xml_.line());
                xml_.skip();
            }
        }
    }

    void readParts(Records& records, std::size_t row)
    {
        while (xml_.nextChild()) {
            if (xml_.is("data")) {
                readData(records, row);
            } else if (xml_.is("graph")) {
                context_.warnings.countLine(
                    Tr::tr("Groups, whose members were read as vertices like any other"), xml_.line());
                readGraph();
            } else {
                xml_.skip();
            }
        }
    }

    void readData(Records& records, std::size_t row)
    {
        const std::string id = xml_.required("key");
        const Key& key = keys_.try_emplace(id, Key{id}).first->second;
        if (key.graphics)
            readGraphics(records, row);
        else
            records.set(row, key.name, xml_.text());
    }

    void readGraphics(Records& records, std::size_t row)
    {
        while (xml_.nextChild()) {
            if (xml_.is("NodeLabel") || xml_.is("EdgeLabel")) {
                const std::size_t column = records.column("label");
                if (const std::string text = xml_.text(); records.cell(row, column).empty())
                    records.set(row, column, text);
                continue;
            }
            const auto number = [this](const char* name) {
                return parseReal(xml_.attribute(name)).value_or(0);
            };
            // yEd gives a corner, and its y grows downwards.
            if (xml_.is("Geometry") && &records == &graph_.vertexFields)
                graph_.place(toId<VertexId>(row), number("x") + number("width") / 2,
                             -number("y") - number("height") / 2);
            readGraphics(records, row);
        }
    }

    XmlFile xml_;
    const ReadContext& context_;
    DeclaredGraph graph_;
    std::unordered_map<std::string, Key> keys_;
};

} // namespace

bool looksLikeGraphml(const TextFile& file)
{
    return rootElementOf(file) == "graphml";
}

Network readGraphml(const TextFile& file, const ReadContext& context)
{
    return GraphmlParser(file, context).parse();
}

} // namespace wayfront
