#include "samples.h"

#include "core/graph/network.h"
#include "maps/messages.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace wayfront {
namespace {

/// Each is "NUMBER-NAME.wayfront", and carries its own title.
void addLessons(std::vector<Sample>& all)
{
    for (const QFileInfo& entry : QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name)) {
        QFile file(entry.filePath());
        const QJsonObject lesson =
            QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray())["lesson"]
                .toObject();
        all.push_back({"sample:" + entry.baseName().section('-', 1), entry.filePath(),
                       lesson["title"].toString().toUtf8(), lesson["summary"].toString().toUtf8(), true});
    }
}

std::vector<Sample> listSamples()
{
    std::vector<Sample> all{
        {"sample:gothenburg", ":/samples/gothenburg.osm.pbf", QT_TRANSLATE_NOOP("Tr", "Gothenburg"),
         QT_TRANSLATE_NOOP("Tr", "A real city: its roads and paths, from OpenStreetMap")},
        {"sample:bridge", ":/samples/bridge.wayfront", QT_TRANSLATE_NOOP("Tr", "Close a bridge"),
         QT_TRANSLATE_NOOP("Tr", "A walk-through: Gothenburg without one of its three river crossings")},
        {"sample:braess", ":/samples/braess.wayfront", QT_TRANSLATE_NOOP("Tr", "Braess's paradox"),
         QT_TRANSLATE_NOOP("Tr", "A made-up town where closing a road helps everyone")},
        {"sample:textbook", ":/samples/textbook.csv", QT_TRANSLATE_NOOP("Tr", "Textbook graph"),
         QT_TRANSLATE_NOOP("Tr", "Eight vertices, where BFS needs four iterations and CCS two")},
        {"sample:clubs", ":/samples/clubs.cxt", QT_TRANSLATE_NOOP("Tr", "Clubs"),
         QT_TRANSLATE_NOOP("Tr", "A small, made-up hypergraph: nine members in five clubs")},
        {blankSample, ":/samples/blank.wayfront", QT_TRANSLATE_NOOP("Tr", "New graph"),
         QT_TRANSLATE_NOOP("Tr", "Draw your own, paste one, or have one generated")},
    };
    addLessons(all);
    return all;
}

} // namespace

QString Sample::title() const
{
    return Tr::tr(englishTitle.constData());
}

QString Sample::description() const
{
    return Tr::tr(englishDescription.constData());
}

const std::vector<Sample>& samples()
{
    static const std::vector<Sample> all = listSamples();
    return all;
}

void addSchematicBackdrop(const Sample& sample, Network& network)
{
    QFile file(sample.resource.section('.', 0, 0) + "-schematic.json");
    if (!file.open(QIODevice::ReadOnly))
        return;
    const QJsonDocument json = QJsonDocument::fromJson(file.readAll());
    const auto pointOf = [](const QJsonValue& pair) { return Point{pair[0].toDouble(), pair[1].toDouble()}; };
    const auto pointsOf = [&pointOf](const QJsonValue& list) {
        std::vector<Point> points;
        for (const QJsonValue pair : list.toArray())
            points.push_back(pointOf(pair));
        return points;
    };
    Backdrop backdrop = *network.backdrop;
    backdrop.schematic = true;
    backdrop.of(Ground::water).add(pointsOf(json["river"]["outline"]));
    backdrop.names.push_back(
        {json["river"]["name"].toString().toStdString(), NameKind::water, pointsOf(json["river"]["middle"])});
    const QJsonObject districts = json["districts"].toObject();
    for (const QString& name : districts.keys())
        backdrop.names.push_back({name.toStdString(), NameKind::district, {pointOf(districts[name])}});
    network.backdrop = std::make_shared<Backdrop>(std::move(backdrop));
}

const Sample* findSample(const QString& source)
{
    if (!source.startsWith("sample:"))
        return nullptr;
    QStringList known;
    for (const Sample& sample : samples()) {
        if (sample.source.compare(source, Qt::CaseInsensitive) == 0)
            return &sample;
        known << sample.source;
    }
    throw FileError(source, Tr::tr("there is no such sample; try %1").arg(known.join(", ")));
}

} // namespace wayfront
