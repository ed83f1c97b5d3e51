#include "maps/gis/crs.h"
#include "maps/models/model.h"
#include "maps/roads/road_tags.h"
#include "maps/text/words.h"
#include "maps/text/xml_file.h"
#include "model_formats.h"

namespace wayfront {

namespace {

class MatsimParser {
public:
    MatsimParser(const TextFile& file, const ReadContext& context)
        : xml_(file, context.task), context_(context), model_(file.name, context)
    {
    }

    Network parse()
    {
        std::string crs;
        while (xml_.nextChild()) {
            if (xml_.is("nodes"))
                readNodes();
            else if (xml_.is("links"))
                readLinks();
            else if (xml_.is("attributes"))
                crs = readAttributes()["coordinateReferenceSystem"];
            else
                xml_.skip();
        }
        model_.closeByModes("modes");
        if (model_.placeRest())
            model_.putOnEarth(chooseCrs(toQString(crs)));
        return model_.finish();
    }

private:
    std::map<std::string, std::string> readAttributes()
    {
        std::map<std::string, std::string> all;
        while (xml_.nextChild()) {
            const std::string name = xml_.attribute("name");
            all[name] = xml_.text();
        }
        return all;
    }

    void readNodes()
    {
        while (xml_.nextChild()) {
            if (xml_.is("node"))
                model_.place(model_.node(xml_.required("id")), {xml_.number("x"), xml_.number("y")},
                             xml_.line());
            xml_.skip();
        }
    }

    /// Capacities are for this many hours.
    double capacityHours() const
    {
        const std::string period = xml_.attribute("capperiod");
        double hours = 0;
        for (double unit = 1; const std::string_view part : splitWords(period, ":")) {
            hours += parseReal(part).value_or(NAN) * unit;
            unit /= 60;
        }
        if (const bool usable = hours > 0 && std::isfinite(hours); !usable && !period.empty())
            throw xml_.error(Tr::tr("capperiod must be like 01:00:00, but is %1").arg(excerpt(period)));
        return period.empty() ? 1 : hours;
    }

    void readLinks()
    {
        const double hours = capacityHours();
        while (xml_.nextChild()) {
            if (xml_.is("link"))
                readLink(hours);
            else
                xml_.skip();
        }
    }

    void readLink(double hours)
    {
        ModelLink link{.id = xml_.required("id"),
                       .from = model_.node(xml_.required("from")),
                       .to = model_.node(xml_.required("to")),
                       .metres = xml_.amount("length"),
                       .lanes = xml_.amount("permlanes").value_or(0),
                       .modes = xml_.attribute("modes")};
        const std::optional<double> speed = xml_.amount("freespeed");
        if (speed > 0)
            link.kmh = *speed * 3.6;
        if (speed > 0 && link.metres)
            link.seconds = *link.metres / *speed;
        if (speed == 0)
            link.closedBy = "freespeed=0";
        if (const std::optional<double> capacity = xml_.amount("capacity"); capacity > 0)
            link.capacity = std::min(*capacity / hours, 1e9);
        std::map<std::string, std::string> fields{{"type", xml_.attribute("type")}};
        while (xml_.nextChild()) {
            if (!xml_.is("attributes")) {
                xml_.skip();
                continue;
            }
            for (auto& [name, value] : readAttributes())
                fields[name.substr(name.rfind(':') + 1)] = std::move(value);
        }
        link.name = fields["name"];
        const std::string& kind = fields["highway"].empty() ? fields["type"] : fields["highway"];
        link.roadClass = classMeant(kind.substr(kind.find('.') + 1)).value_or(RoadClass::road);
        if (fields.contains("disallowedNextLinks"))
            context_.warnings.count(Tr::tr("Links whose banned turns are not read"), excerpt(link.id));
        model_.links.push_back(std::move(link));
    }

    QString chooseCrs(const QString& own) const
    {
        if (context_.outline)
            context_.outline->crs = own;
        if (!context_.options.crs.isEmpty())
            return context_.options.crs;
        // "Atlantis" is MATSim's word for no known place.
        if (!own.isEmpty() && own != "Atlantis")
            return own == "WGS84" ? lonLatCrs : own;
        double stated = 0;
        double drawn = 0;
        for (const ModelLink& link : model_.links) {
            stated += link.metres.value_or(0);
            drawn += model_.drawnLength(link);
        }
        if (drawn > 0 && stated > 30'000 * drawn && stated < 300'000 * drawn)
            return lonLatCrs;
        if (own.isEmpty())
            context_.warnings.doubt(
                Tr::tr("The file names no coordinate system, so the map is in metres from no known place"),
                importAdvice(Tr::tr("--crs puts it on Earth")),
                Tr::tr("The file names no coordinate system. Which is it?"));
        return localCrs;
    }

    XmlFile xml_;
    const ReadContext& context_;
    Model model_;
};

} // namespace

bool looksLikeMatsim(const TextFile& file)
{
    return rootElementOf(file) == "network";
}

Network readMatsim(const TextFile& file, const ReadContext& context)
{
    return MatsimParser(file, context).parse();
}

} // namespace wayfront
