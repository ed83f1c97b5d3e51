#include "search_box.h"

#include "maps/geo/vertex_finder.h"
#include "ui/widgets/form.h"
#include "ui/widgets/look.h"

#include <QCompleter>

namespace wayfront {
namespace {

/// Without case or accents, so that "alvsborg" finds Älvsborgsbron on any keyboard.
QString searchKey(const QString& text)
{
    QString key = text.trimmed().normalized(QString::NormalizationForm_D).toCaseFolded();
    key.removeIf([](QChar letter) { return letter.isMark(); });
    return key;
}

template <class Matches>
std::vector<RoadId> roadsWhere(const Network& network, Matches matches)
{
    std::vector<RoadId> roads;
    for (const RoadId road : network.roads.ids()) {
        if (matches(road))
            roads.push_back(road);
    }
    return roads;
}

} // namespace

SearchBox::SearchBox(const Document& document) : document_(document)
{
    Form::describe(this, {"search", Tr::tr("Search"),
                          Tr::tr("A road's name or id, a vertex's label, or LAT,LON (Ctrl+F)")});
    setPlaceholderText(Tr::tr("Find a road or vertex"));
    addAction(icon("search"), LeadingPosition);
    setFixedWidth(230);
    auto* suggestions = new QCompleter(&names_, this);
    suggestions->setCaseSensitivity(Qt::CaseInsensitive);
    suggestions->setFilterMode(Qt::MatchContains);
    setCompleter(suggestions);

    const auto search = [this] {
        if (!document_.empty() && !text().trimmed().isEmpty())
            Q_EMIT searched(text(), find(text()));
    };
    connect(this, &QLineEdit::returnPressed, this, search);
    connect(suggestions, qOverload<const QString&>(&QCompleter::activated), this, search,
            Qt::QueuedConnection);
    connect(&document, &Document::networkChanged, this, &SearchBox::listNames);
}

void SearchBox::listNames()
{
    QStringList names;
    for (const std::string& name : std::span(document_.network().names).subspan(1))
        names << toQString(name);
    names.sort(Qt::CaseInsensitive);
    names.erase(std::unique(names.begin(), names.end()), names.end());
    names_.setStringList(names);
    clear();
}

Selection SearchBox::find(const QString& text) const
{
    const Network& network = document_.network();
    const std::string typed = text.trimmed().toStdString();
    try {
        Warnings ignored;
        return {.vertices = {VertexFinder(network).find(typed, ignored)}};
    } catch (const Failure&) {
        const std::string way = typed + '#';
        Selection found{.roads = roadsWhere(network, [&](RoadId road) {
                            return network.roadLabels[road] == typed ||
                                   network.roadLabels[road].starts_with(way);
                        })};
        if (!found.empty())
            return found;
    }

    // The shortest name that holds the text is the nearest to it, and is the text itself if there is such a
    // road.
    const QString key = searchKey(text);
    const std::string* best = nullptr;
    for (const std::string& name : network.names) {
        if (name == typed || ((!best || (*best != typed && name.size() < best->size())) &&
                              searchKey(toQString(name)).contains(key)))
            best = &name;
    }
    if (best)
        return {.roads = roadsWhere(network, [&](RoadId road) { return network.nameOf(road) == *best; })};
    for (const VertexId vertex : network.labels.ids()) {
        if (!network.geographic && searchKey(toQString(network.labels[vertex])).startsWith(key))
            return {.vertices = {vertex}};
    }
    return {};
}

} // namespace wayfront
