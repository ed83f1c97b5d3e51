#include "search_box.h"

#include "maps/geo/stretch.h"
#include "maps/geo/vertex_finder.h"
#include "ui/text/format.h"
#include "ui/widgets/form.h"
#include "ui/widgets/look.h"
#include "ui/widgets/street_completer.h"

namespace wayfront {

SearchBox::SearchBox(const Document& document) : document_(document), suggestions_(new StreetCompleter(this))
{
    Form::describe(this, {"search", Tr::tr("Search"),
                          Tr::tr("A road's name or id, a vertex's label, or LAT,LON (Ctrl+F)")});
    setPlaceholderText(Tr::tr("Find a road or vertex"));
    addAction(icon("search"), LeadingPosition);
    constexpr int roomForIcon = 50;
    setFixedWidth(std::max(190, fontMetrics().horizontalAdvance(placeholderText()) + roomForIcon));
    const auto search = [this] {
        if (!document_.empty() && !text().trimmed().isEmpty())
            Q_EMIT searched(text(), find(text()));
    };
    connect(this, &QLineEdit::returnPressed, this, search);
    connect(suggestions_, qOverload<const QString&>(&QCompleter::activated), this, search,
            Qt::QueuedConnection);
    connect(&document, &Document::networkChanged, this, &SearchBox::listNames);
}

void SearchBox::listNames()
{
    suggestions_->setNames(roadNamesOf(document_.network()));
    clear();
}

Selection SearchBox::find(const QString& text) const
{
    const Network& network = document_.network();
    const std::string typed = text.trimmed().toStdString();
    if (Selection street{.roads = roadsCalled(network, text)};
        network.geographic && !street.empty() && network.wayOf(street.roads.front()) != typed)
        return street;
    try {
        Warnings ignored;
        return {.vertices = {VertexFinder(network).find(typed, ignored)}};
    } catch (const Failure&) {
        if (Selection found{.roads = roadsCalled(network, text)}; !found.empty())
            return found;
    }

    if (const QStringList names = namesOfStretch(text); !names.isEmpty()) {
        Selection stretch;
        try {
            for (const Carriageway way :
                 stretchBetween(network, document_.current()->graph, names[0], names[1], names[2]).both())
                stretch.roads.push_back(way.road);
        } catch (const Failure&) {
            return {};
        }
        return stretch;
    }

    // The shortest name that holds the text is the nearest to it.
    const QString key = searchKey(text);
    const std::string* best = nullptr;
    for (const std::string& name : network.names) {
        if ((!best || name.size() < best->size()) &&
            (searchKey(toQString(name)).contains(key) || hasStreetWords(toQString(name), text, true)))
            best = &name;
    }
    if (best)
        return {.roads = roadsCalled(network, toQString(*best))};
    for (const VertexId vertex : network.labels.ids()) {
        if (!network.geographic && searchKey(toQString(network.labels[vertex])).startsWith(key))
            return {.vertices = {vertex}};
    }
    return {};
}

} // namespace wayfront
