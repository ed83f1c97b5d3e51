#include "app/arguments/terminal.h"
#include "command.h"
#include "maps/roads/map_builder.h"
#include "maps/web/cities.h"

namespace wayfront {
namespace {

Box parseBox(const QString& given)
{
    const QStringList numbers = given.split(',');
    if (numbers.size() != 4)
        throw UsageError(Tr::tr("--area takes two corners, as LAT,LON,LAT,LON"));
    Box box;
    for (const qsizetype first : {0, 2})
        box.include(Point{Options::numberIn("--area", numbers[first + 1], -180, 180),
                          Options::numberIn("--area", numbers[first], -85, 85)});
    return box;
}

class DownloadCommand : public Command {
public:
    std::string name() const override { return "download"; }
    QString summary() const override
    {
        return Tr::tr("Find a place by name, and save its roads from OpenStreetMap");
    }
    Needs needs() const override { return {.file = false, .outputs = false, .network = true}; }

    void declare(Options& options) override
    {
        options.text("PLACE", "PLACE", place_, Tr::tr("A town or a district"));
        options.add({"--area", "LAT,LON,LAT,LON", Tr::tr("Two corners, in place of a name"),
                     [this](const QString& given) { area_ = parseBox(given); }});
        options.integer("--match", match_, 1, 8, Tr::tr("Which of the places of that name (default: 1)"));
        options.text("--out", "FILE.osm", path_,
                     Tr::tr("Where to save the roads; without it, the places are only listed"));
        options.text("--nominatim", "URL", nominatim_, Tr::tr("The server that finds places"));
        options.text("--overpass", "URL", overpass_, Tr::tr("The server that has the roads"));
    }

    void run(Invocation& invocation) override
    {
        if (place_.isEmpty() == area_.empty() || (path_.isEmpty() && place_.isEmpty()))
            throw UsageError(Tr::tr("give either the name of a place, or --area and --out"));
        if (!path_.isEmpty() && !path_.endsWith(".osm", Qt::CaseInsensitive))
            throw UsageError(Tr::tr("--out takes a path that ends in .osm"));
        if (!place_.isEmpty())
            search(invocation);
        invocation.json()["attribution"] = osmAttribution;
        invocation.say(Tr::tr("Credit"), place_.isEmpty()
                                             ? Tr::tr("Data %1").arg(osmAttribution)
                                             : Tr::tr("Search by Nominatim; data %1").arg(osmAttribution));
        if (path_.isEmpty())
            return;
        downloadRoads(area_, overpass_.isEmpty() ? Endpoints::saved().overpass : overpass_, path_,
                      invocation.task(Tr::tr("Downloading")), printProblem);
        invocation.json()["file"] = path_;
        invocation.say(Tr::tr("Wrote"), path_);
    }

private:
    void search(Invocation& invocation)
    {
        const std::vector<FoundPlace> places =
            findPlaces(place_, nominatim_.isEmpty() ? Endpoints::saved().nominatim : nominatim_,
                       invocation.task(Tr::tr("Searching")));
        if (places.size() < match_)
            throw Failure(places.empty()
                              ? Tr::tr("no place named \"%1\" was found").arg(place_)
                              : Tr::tr("only %n (place was|places were) found", nullptr, places.size()));
        QJsonArray list;
        for (const FoundPlace& place : places) {
            list.append(QJsonObject{{"name", place.name},
                                    {"area", QJsonArray{place.area.low.y, place.area.low.x, place.area.high.y,
                                                        place.area.high.x}}});
            if (path_.isEmpty() || std::cmp_equal(list.size(), match_))
                invocation.say(QString::number(list.size()),
                               joined({place.name, Tr::tr("%1 km²").arg(
                                                       formatNumber(std::ceil(squareKmOf(place.area))))}));
        }
        invocation.json()["places"] = list;
        area_ = places[match_ - 1].area;
    }

    QString place_;
    Box area_;
    std::size_t match_ = 1;
    QString path_;
    QString nominatim_;
    QString overpass_;
};

} // namespace

std::unique_ptr<Command> downloadCommand()
{
    return std::make_unique<DownloadCommand>();
}

} // namespace wayfront
