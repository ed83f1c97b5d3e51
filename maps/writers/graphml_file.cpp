#include "layer_files.h"
#include "maps/files/output_file.h"

#include <QXmlStreamWriter>

namespace wayfront {
namespace {

/// XML has no way to write these.
QString legalXml(std::string_view utf8)
{
    QString text = toQString(utf8);
    for (QChar& letter : text)
        letter = letter.unicode() < 0x20 || letter.unicode() >= 0xfffe ? QChar(' ') : letter;
    return text;
}

class GraphmlWriter {
public:
    GraphmlWriter(QIODevice& file, const ResultLayer& layer, const Task& task)
        : xml_(&file), layer_(layer), network_(layer.network), task_(task)
    {
        for (std::size_t row = 0; row < layer.places.size(); ++row) {
            const ResultLayer::Place& place = layer.places[row];
            if (place.shape == ResultLayer::Shape::point && !place.lonLat)
                vertexRows_[place.arc.tail].push_back(row);
            else
                (place.shape == ResultLayer::Shape::line ? edgeRows_ : otherRows_).push_back(row);
        }
    }

    void write()
    {
        xml_.setAutoFormatting(true);
        xml_.setAutoFormattingIndent(1);
        xml_.writeStartDocument();
        xml_.writeStartElement("graphml");
        xml_.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
        // Keys come before the graph, so a first pass only finds them.
        writeParts();
        for (const auto& [key, type] : keys_) {
            xml_.writeEmptyElement("key");
            xml_.writeAttribute("id", keyId(key));
            xml_.writeAttribute("for", key.first);
            xml_.writeAttribute("attr.name", key.second);
            xml_.writeAttribute("attr.type",
                                std::array{"long", "double", "string"}[static_cast<std::size_t>(type)]);
        }
        writing_ = true;
        xml_.writeStartElement("graph");
        const bool undirected =
            layer_.undirected || (edgeRows_.empty() && !(network_ && network_->directed()));
        xml_.writeAttribute("edgedefault", undirected ? "undirected" : "directed");
        writeParts();
        xml_.writeEndDocument();
    }

private:
    using Key = std::pair<QString, QString>;
    using Type = ResultLayer::Type;

    bool isMap() const { return network_ && network_->geographic; }

    QString keyId(const Key& key) const
    {
        return 'd' + QString::number(std::distance(keys_.begin(), keys_.find(key)));
    }

    void data(const QString& name, std::string_view value, Type type)
    {
        if (value.empty())
            return;
        const Key key{owner_, name};
        if (!writing_) {
            // OSMnx takes every value of a map for text, and converts those that it knows.
            keys_.emplace(key, isMap() ? Type::text : type);
            return;
        }
        xml_.writeStartElement("data");
        xml_.writeAttribute("key", keyId(key));
        if (isMap() && name == "oneway" && (value == "yes" || value == "no"))
            value = value == "yes" ? "True" : "False";
        xml_.writeCharacters(legalXml(value));
        xml_.writeEndElement();
    }

    void part(const char* element, std::initializer_list<std::pair<const char*, std::string_view>> attributes,
              const std::function<void()>& fill)
    {
        task_.throwIfStopped();
        owner_ = element;
        if (writing_) {
            xml_.writeStartElement(element);
            for (const auto& [name, value] : attributes)
                xml_.writeAttribute(name, legalXml(value));
        }
        fill();
        if (writing_)
            xml_.writeEndElement();
    }

    /// A vertex with several rows has the later ones under numbered names.
    void cells(std::size_t row, std::size_t turn = 0)
    {
        for (std::size_t column = 0; column < layer_.cells.columnCount(); ++column) {
            const std::string& name = layer_.cells.nameOf(column);
            if (name != "source" && name != "target" && name != "vertex")
                data(legalXml(name) + (turn > 0 ? '_' + QString::number(turn + 1) : QString()),
                     layer_.cells.cell(row, column), layer_.types[column]);
        }
    }

    void edge(const Arc& arc, const std::function<void()>& fill)
    {
        part("edge", {{"source", network_->labels[arc.tail]}, {"target", network_->labels[arc.head]}}, [&] {
            fill();
            if (arc.road == noRoad || network_->shapes.empty())
                return;
            const auto shape = network_->shapes[toIndex(arc.road)];
            std::string wkt = "LINESTRING (";
            for (std::size_t index = 0; index < shape.size(); ++index) {
                const Point point = shape[arc.reversed ? shape.size() - 1 - index : index];
                wkt +=
                    exactText(point.x) + ' ' + exactText(point.y) + (index + 1 < shape.size() ? ", " : ")");
            }
            data("geometry", wkt, Type::text);
        });
    }

    void writeVertices()
    {
        owner_ = "graph";
        data("crs", network_->geographic ? "epsg:4326" : "", Type::text);
        data("cost", layer_.cells.find({"oneway"}) || layer_.undirected ? network_->costAttribute : "",
             Type::text);
        data("attribution", network_->attribution, Type::text);
        for (const VertexId vertex : network_->labels.ids()) {
            part("node", {{"id", network_->labels[vertex]}}, [&] {
                if (!network_->positions.empty()) {
                    data("x", exactText(network_->positions[vertex].x), Type::real);
                    data("y", exactText(network_->positions[vertex].y), Type::real);
                }
                const auto rows = vertexRows_.find(vertex);
                for (std::size_t turn = 0; rows != vertexRows_.end() && turn < rows->second.size(); ++turn)
                    cells(rows->second[turn], turn);
            });
        }
    }

    void writeParts()
    {
        if (network_)
            writeVertices();
        for (const std::size_t row : otherRows_) {
            const std::string id = "result " + std::to_string(row + 1);
            part("node", {{"id", id}}, [&] { cells(row); });
            for (const std::uint32_t member : layer_.places[row].members)
                part("edge", {{"source", id}, {"target", network_->labels[toId<VertexId>(member)]}}, [] {});
        }
        for (const std::size_t row : edgeRows_)
            edge(layer_.places[row].arc, [&] { cells(row); });
        if (!network_ || !edgeRows_.empty() || !otherRows_.empty())
            return;
        const Attribute& cost = network_->usableAttribute(network_->costAttribute);
        const bool directed = network_->directed();
        for (const Graph graph(*network_); const Arc& arc : graph.arcs()) {
            if (directed || !arc.reversed)
                edge(arc, [&] {
                    data(legalXml(cost.name), exactText(cost.of(arc.road, arc.reversed)), Type::real);
                });
        }
    }

    QXmlStreamWriter xml_;
    const ResultLayer& layer_;
    const Network* network_;
    const Task& task_;
    std::map<VertexId, std::vector<std::size_t>> vertexRows_;
    std::vector<std::size_t> edgeRows_;
    std::vector<std::size_t> otherRows_;
    /// By their owner and name.
    std::map<Key, Type> keys_;
    QString owner_;
    bool writing_ = false;
};

} // namespace

void writeGraphml(const QString& path, const ResultLayer& layer, const Task& task)
{
    writeFile(path, [&](QIODevice& file) { GraphmlWriter(file, layer, task).write(); });
}

} // namespace wayfront
