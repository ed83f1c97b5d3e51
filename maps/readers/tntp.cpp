#include "tntp.h"

#include "core/congestion/link_times.h"
#include "maps/graphs/coordinates.h"
#include "maps/text/words.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <numeric>

namespace wayfront {

namespace {

/// The records of a file, without its comments and metadata.
class TntpRecords {
public:
    TntpRecords(const TextFile& file, const ReadContext& context)
        : file_(file), task_(context.task), warnings_(context.warnings), rest_(file.text)
    {
    }

    /// Nothing at the end. A record ends at a semicolon, or with its line.
    std::optional<std::vector<std::string_view>> next()
    {
        while (!records_.empty() || !rest_.empty()) {
            if (records_.empty())
                takeRecordLine();
            const std::string_view record = records_.substr(0, records_.find(';'));
            records_.remove_prefix(std::min(record.size() + 1, records_.size()));
            if (auto words = splitWords(record, " \t:"); !words.empty()) {
                fillGaps(record, words);
                return words;
            }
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
    /// A link with an empty cell between tabs must not have its later cells moved up. The cell counts as 0.
    void fillGaps(std::string_view record, std::vector<std::string_view>& words)
    {
        width_ = width_ == 0 ? words.size() : width_;
        record = trimmed(record);
        if (words.size() >= width_ || width_ < 7 ||
            std::cmp_not_equal(std::ranges::count(record, '\t') + 1, width_))
            return;
        words.clear();
        while (words.size() < width_) {
            const std::string_view cell = record.substr(0, record.find('\t'));
            record.remove_prefix(std::min(cell.size() + 1, record.size()));
            words.push_back(trimmed(cell).empty() ? "0" : trimmed(cell));
        }
        warnings_.countLine(Tr::tr("Links with an empty cell, which was read as 0"), line_);
    }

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
    Warnings& warnings_;
    std::string_view rest_;
    std::string_view records_;
    std::size_t line_ = 0;
    /// Of the first record.
    std::size_t width_ = 0;
    std::map<std::string, std::string_view> metadata_;
};

/// The first file beside NAME_net.tntp whose name is NAME and then something that matches `ending`.
QString siblingOf(const QString& networkPath, const QString& ending)
{
    const QFileInfo file(networkPath);
    const qsizetype stem = file.fileName().lastIndexOf("_net.tntp", -1, Qt::CaseInsensitive);
    if (stem < 0)
        return {};
    return fileIn(file.path(), QRegularExpression::escape(file.fileName().left(stem)) + ending);
}

void placeNodes(Network& network, const QString& networkPath, const ReadContext& context)
{
    QString path = siblingOf(networkPath, "_nodes?\\.tntp");
    if (path.isEmpty())
        path = siblingOf(networkPath, "_?(nodes|coordinates)\\.geojson");
    // Its times have no known unit, so it stays a plain graph.
    placeIfPossible(network, path, false, context);
}

/// The numbers of a link's two nodes.
using Ends = std::array<std::int64_t, 2>;

Ends endsOfLink(const std::vector<std::string_view>& words, const TntpRecords& records)
{
    if (folded(words[0]) == "origin")
        throw records.error(
            Tr::tr("this is the demand of a TNTP network; open the file whose name ends in _net.tntp"));
    if (words.size() < 7)
        throw records.error(
            Tr::tr("a link needs at least: from, to, capacity, length, free-flow time, B and power"));
    Ends ends{};
    for (const std::size_t index : {0U, 1U}) {
        ends[index] = parseInteger(words[index]).value_or(-1);
        if (ends[index] < 0)
            throw records.error(
                Tr::tr("a node must be a whole number, but is %1").arg(excerpt(words[index])));
    }
    return ends;
}

/// Only the time is needed to open the network, so a fault in another column is told when that is used.
void addValues(Network& network, const std::vector<std::string_view>& words, const TntpRecords& records)
{
    constexpr std::array<std::size_t, 6> columns{4, 3, 2, 5, 6, 8};
    for (std::size_t index = 0; index < columns.size(); ++index) {
        Attribute& attribute = network.attributes[index];
        try {
            if (attribute.defect.empty())
                attribute.forward.push_back(
                    columns[index] < words.size()
                        ? records.amount(words[columns[index]], excerpt(attribute.name))
                        : 0);
        } catch (const FileError& error) {
            attribute = {.name = attribute.name, .defect = error.what()};
        }
    }
}

/// Nodes that fit the header's count are 1 to that count, linked or not. Otherwise they are mere labels.
void addNodes(Network& network, const std::vector<Ends>& links, const TntpRecords& records)
{
    std::vector<std::int64_t> numbers;
    for (const Ends& ends : links)
        numbers.insert(numbers.end(), ends.begin(), ends.end());
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    if (const double stated = records.stated("numberofnodes").value_or(0);
        !numbers.empty() && numbers.front() > 0 && static_cast<double>(numbers.back()) <= stated) {
        if (stated > static_cast<double>(numbers.size() + maxPromisedVertices))
            throw records.error(Tr::tr("its node numbers are past the limit of a million isolated vertices"));
        numbers.resize(static_cast<std::size_t>(stated));
        std::iota(numbers.begin(), numbers.end(), 1);
    }

    const double firstThrough = records.stated("firstthrunode").value_or(0);
    for (const std::int64_t number : numbers) {
        network.labels.push_back(std::to_string(number));
        network.zoneCount += firstThrough > 1 && static_cast<double>(number) < firstThrough ? 1U : 0U;
    }
    const auto vertexOf = [&numbers](std::int64_t number) {
        return toId<VertexId>(
            static_cast<std::size_t>(std::ranges::lower_bound(numbers, number) - numbers.begin()));
    };
    for (const Ends& ends : links)
        network.roads.push_back({.from = vertexOf(ends[0]), .to = vertexOf(ends[1]), .oneWay = true});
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
    TntpRecords records(file, context);
    std::vector<Ends> links;
    std::size_t found = 0;
    while (const auto words = records.next()) {
        if (!records.stated("numberoflinks") && folded(words->front()) != "origin")
            throw records.error(Tr::tr("<NUMBER OF LINKS> is missing; of a TNTP network, open the file whose "
                                       "name ends in _net.tntp"));
        const Ends ends = endsOfLink(*words, records);
        ++found;
        if (parseReal((*words)[4]) == std::numeric_limits<double>::infinity()) {
            context.warnings.countLine(Tr::tr("Links that take infinite time, left out"), records.line());
            continue;
        }
        links.push_back(ends);
        network.roadLabels.push_back(std::to_string(found));
        addValues(network, *words, records);
    }
    const double promised = records.stated("numberoflinks").value_or(1);
    if (static_cast<double>(found) < promised || found == 0)
        throw records.error(
            Tr::tr("the file is cut off: it promises %n link(s), but has %1", nullptr, std::llround(promised))
                .arg(found));
    if (static_cast<double>(found) > promised)
        context.warnings.add(
            Tr::tr("The file promises %n link(s), but has %1; all were read", nullptr, std::llround(promised))
                .arg(found));
    addNodes(network, links, records);
    if (records.stated("tollfactor") > 0 || records.stated("distancefactor") > 0)
        context.warnings.add(Tr::tr("The file gives weights to tolls or distance"),
                             {Tr::tr("for congestion, set them with --toll-weight and --distance-weight"),
                              Tr::tr("for congestion, set them in Closures")});
    placeNodes(network, file.name, context);
    return network;
}

void readTntpDemand(const TextFile& file, const ReadContext& context, const TntpTripTaker& take)
{
    TntpRecords records(file, context);
    std::string origin;
    double total = 0;
    while (const auto words = records.next()) {
        if (words->size() == 2 && folded(words->front()) == "origin") {
            origin = words->back();
            continue;
        }
        if (words->size() != 2 || origin.empty())
            throw records.error(
                Tr::tr("demand must be \"Origin ZONE\", and then \"ZONE : TRIPS;\" for each destination"));
        const double amount = records.amount(words->back(), Tr::tr("a number of trips"));
        total += amount;
        if (amount > 0)
            take(origin, words->front(),
                 {.line = static_cast<std::uint32_t>(records.line()), .exactCount = amount});
    }
    if (const double promised = records.stated("totalodflow").value_or(total);
        std::abs(promised - total) > 1e-4 * total + 1)
        context.warnings.add(Tr::tr("The demand promises %n trip(s), but has %1; it may be cut off", nullptr,
                                    std::llround(promised))
                                 .arg(total, 0, 'f', 0));
}

QString tntpDemandBeside(const QString& networkPath)
{
    return siblingOf(networkPath, "_trips\\.tntp");
}

} // namespace wayfront
