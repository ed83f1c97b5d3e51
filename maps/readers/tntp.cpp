#include "tntp.h"

#include "core/congestion/link_times.h"
#include "core/traffic/demand.h"
#include "maps/geo/vertex_finder.h"
#include "maps/graphs/coordinates.h"
#include "maps/text/words.h"

#include <QDir>
#include <QRegularExpression>

namespace wayfront {

namespace {

/// The records of a file, without its comments and metadata.
class TntpRecords {
public:
    TntpRecords(const TextFile& file, const Task& task) : file_(file), task_(task), rest_(file.text) {}

    /// Nothing at the end. A record ends at a semicolon, or with its line.
    std::optional<std::vector<std::string_view>> next()
    {
        while (!records_.empty() || !rest_.empty()) {
            if (records_.empty())
                takeRecordLine();
            const std::string_view record = records_.substr(0, records_.find(';'));
            records_.remove_prefix(std::min(record.size() + 1, records_.size()));
            if (auto words = splitWords(record, " \t:"); !words.empty())
                return words;
        }
        return std::nullopt;
    }

    /// The key is as `folded` writes it. Only what lies above the last record is known.
    std::optional<double> stated(const std::string& key) const
    {
        const auto found = metadata_.find(key);
        return found == metadata_.end() ? std::nullopt : parseReal(found->second);
    }

    double amount(std::string_view word, const QString& what) const
    {
        const double value = parseReal(word).value_or(-1);
        if (!std::isfinite(value) || value < 0)
            throw error(
                Tr::tr("%1 must be a finite number and not negative, but is %2").arg(what, excerpt(word)));
        return value;
    }

    std::size_t line() const { return line_; }
    FileError error(const QString& cause) const { return {file_.name, line_, cause}; }

private:
    void takeRecordLine()
    {
        task_.throwIfStopped();
        ++line_;
        std::string_view text = takeLine(rest_);
        text = trimmed(text.substr(0, text.find('~')));
        if (const std::size_t end = text.find('>'); text.starts_with('<') && end != std::string_view::npos)
            metadata_[folded(text.substr(0, end))] = trimmed(text.substr(end + 1));
        else
            records_ = text;
    }

    const TextFile& file_;
    const Task& task_;
    std::string_view rest_;
    std::string_view records_;
    std::size_t line_ = 0;
    std::map<std::string, std::string_view> metadata_;
};

/// The first file beside NAME_net.tntp whose name is NAME and then something that matches `ending`.
QString siblingOf(const QString& networkPath, const QString& ending)
{
    const QFileInfo file(networkPath);
    const qsizetype stem = file.fileName().lastIndexOf("_net.tntp", -1, Qt::CaseInsensitive);
    if (stem < 0)
        return {};
    const QRegularExpression pattern('^' + QRegularExpression::escape(file.fileName().left(stem)) + ending +
                                         "(\\.gz)?$",
                                     QRegularExpression::CaseInsensitiveOption);
    const QStringList names = file.dir().entryList(QDir::Files, QDir::Name).filter(pattern);
    return names.isEmpty() ? QString() : file.dir().filePath(names.front());
}

void placeNodes(Network& network, const QString& networkPath, const ReadContext& context)
{
    QString path = siblingOf(networkPath, "_nodes?\\.tntp");
    if (path.isEmpty())
        path = siblingOf(networkPath, "_?(nodes|coordinates)\\.geojson");
    // Its times have no known unit, so it stays a plain graph.
    if (!path.isEmpty() && context.options.nodesPath.isEmpty())
        placeVertices(network, readCoordinates(path, network, context), false, context.warnings);
}

void addTntpLink(Network& network, const std::vector<std::string_view>& words, const TntpRecords& records)
{
    if (folded(words[0]) == "origin")
        throw records.error(
            Tr::tr("this is the demand of a TNTP network; open the file whose name ends in _net.tntp"));
    if (words.size() < 7)
        throw records.error(
            Tr::tr("a link needs at least: from, to, capacity, length, free-flow time, B and power"));
    const auto nodeAt = [&](std::size_t index) {
        const std::int64_t number = parseInteger(words[index]).value_or(0);
        if (number < 1 || std::cmp_greater(number, maxVertices))
            throw records.error(
                Tr::tr("nodes are numbered from 1, but this one is %1").arg(excerpt(words[index])));
        return toId<VertexId>(static_cast<std::size_t>(number - 1));
    };
    network.roads.push_back({.from = nodeAt(0), .to = nodeAt(1), .oneWay = true});
    network.roadLabels.push_back(std::to_string(network.roads.size()));
    constexpr std::array<std::size_t, 6> columns{4, 3, 2, 5, 6, 8};
    for (std::size_t index = 0; index < columns.size(); ++index) {
        Attribute& attribute = network.attributes[index];
        attribute.forward.push_back(columns[index] < words.size()
                                        ? records.amount(words[columns[index]], excerpt(attribute.name))
                                        : 0);
    }
}

} // namespace

bool looksLikeTntp(const TextFile& file)
{
    return folded(std::string_view(file.text).substr(0, 4096)).find("endofmetadata") != std::string::npos ||
           file.name.endsWith(".tntp", Qt::CaseInsensitive);
}

Network readTntpNetwork(const TextFile& file, const ReadContext& context)
{
    Network network{.costAttribute = std::string(timeAttribute)};
    for (const std::string_view name : {timeAttribute, lengthAttribute, capacityAttribute, bprFactorAttribute,
                                        bprPowerAttribute, tollAttribute})
        network.attributes.push_back({std::string(name)});
    TntpRecords records(file, context.task);
    double highest = 0;
    while (const auto words = records.next()) {
        if (!records.stated("numberoflinks") && folded(words->front()) != "origin")
            throw records.error(Tr::tr("<NUMBER OF LINKS> is missing; of a TNTP network, open the file whose "
                                       "name ends in _net.tntp"));
        addTntpLink(network, *words, records);
        highest =
            std::max(highest, 1.0 + toIndex(std::max(network.roads.back().from, network.roads.back().to)));
    }

    const auto links = static_cast<double>(network.roads.size());
    const double promised = records.stated("numberoflinks").value_or(1);
    if (links < promised || links == 0)
        throw records.error(
            Tr::tr("the file is cut off: it promises %n link(s), but has %1", nullptr, std::llround(promised))
                .arg(network.roads.size()));
    if (links > promised)
        context.warnings.add(
            Tr::tr("The file promises %n link(s), but has %1; all were read", nullptr, std::llround(promised))
                .arg(network.roads.size()));
    const double nodes = std::max(highest, records.stated("numberofnodes").value_or(0));
    if (nodes > 2 * links + maxPromisedVertices)
        throw FileError(file.name,
                        Tr::tr("its node numbers are past the limit of a million isolated vertices"));
    for (std::size_t node = 1; static_cast<double>(node) <= nodes; ++node)
        network.labels.push_back(std::to_string(node));
    network.zoneCount = static_cast<std::size_t>(
        std::min(nodes, std::max(0.0, records.stated("firstthrunode").value_or(1) - 1)));
    if (records.stated("tollfactor") > 0 || records.stated("distancefactor") > 0)
        context.warnings.add(Tr::tr("The file gives weights to tolls or distance"),
                             {Tr::tr("for congestion, set them with --toll-weight and --distance-weight"),
                              Tr::tr("for congestion, set them in Closures")});
    placeNodes(network, file.name, context);
    return network;
}

std::vector<Trip> readTntpDemand(const TextFile& file, const Network& network, const ReadContext& context)
{
    TntpRecords records(file, context.task);
    VertexFinder finder(network);
    const auto zone = [&](std::string_view word) {
        try {
            return finder.find(word, context.warnings);
        } catch (const Failure& failure) {
            throw records.error(failure.what());
        }
    };
    std::vector<Trip> trips;
    VertexId origin = noVertex;
    double total = 0;
    while (const auto words = records.next()) {
        if (words->size() == 2 && folded(words->front()) == "origin") {
            origin = zone(words->back());
            continue;
        }
        if (words->size() != 2 || origin == noVertex)
            throw records.error(
                Tr::tr("demand must be \"Origin ZONE\", and then \"ZONE : TRIPS;\" for each destination"));
        const double amount = records.amount(words->back(), Tr::tr("a number of trips"));
        if (amount > 1e9 || trips.size() == maxTrips)
            throw records.error(Tr::tr(
                "this is past the limit of a billion trips for a pair, or of %n pair(s)", nullptr, maxTrips));
        total += amount;
        if (amount > 0)
            trips.push_back({.source = origin,
                             .target = zone(words->front()),
                             .line = static_cast<std::uint32_t>(records.line()),
                             .exactCount = amount});
    }
    if (const double promised = records.stated("totalodflow").value_or(total);
        std::abs(promised - total) > 1e-4 * total + 1)
        context.warnings.add(Tr::tr("The demand promises %n trip(s), but has %1; it may be cut off", nullptr,
                                    std::llround(promised))
                                 .arg(total, 0, 'f', 0));
    return trips;
}

QString tntpDemandBeside(const QString& networkPath)
{
    return siblingOf(networkPath, "_trips\\.tntp");
}

} // namespace wayfront
