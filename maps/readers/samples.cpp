#include "samples.h"

#include "maps/messages.h"

#include <QDir>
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
                       lesson["title"].toString(), lesson["summary"].toString(), true});
    }
}

std::vector<Sample> listSamples()
{
    std::vector<Sample> all{
        {"sample:gothenburg", ":/samples/gothenburg.osm.pbf", Tr::tr("Gothenburg"),
         Tr::tr("A real city: its car roads, from OpenStreetMap")},
        {"sample:bridge", ":/samples/bridge.wayfront", Tr::tr("Close a bridge"),
         Tr::tr("A walk-through: Gothenburg without one of its three river crossings")},
        {"sample:braess", ":/samples/braess.wayfront", Tr::tr("Braess's paradox"),
         Tr::tr("A made-up town where closing a road helps everyone")},
        {"sample:textbook", ":/samples/textbook.csv", Tr::tr("Textbook graph"),
         Tr::tr("Eight vertices, where BFS needs four iterations and CCS two")},
        {"sample:clubs", ":/samples/clubs.cxt", Tr::tr("Clubs"),
         Tr::tr("A small, made-up hypergraph: nine members in five clubs")},
        {blankSample, ":/samples/blank.wayfront", Tr::tr("New graph"),
         Tr::tr("Draw your own, paste one, or have one generated")},
    };
    addLessons(all);
    return all;
}

} // namespace

const std::vector<Sample>& samples()
{
    static const std::vector<Sample> all = listSamples();
    return all;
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
