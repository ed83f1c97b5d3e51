#include "demand_files.h"

#include "maps/demand/trips.h"

#include <QInputDialog>

namespace wayfront {

namespace {

/// What a file lacks, and the user can give.
struct FileOutcome {
    Demand demand;
    QString crsNeeded;
    QString zonesNeeded;
};

QString choiceTitle(Choice choice, const QString& value)
{
    if (choice == Choice::period && (value == dailyKeyword || value == hourlyKeyword))
        return value == dailyKeyword ? Tr::tr("A whole day") : Tr::tr("One hour");
    return choice == Choice::hour ? Tr::tr("From %1", "a time of day").arg(formatClock(value.toInt() * 3600))
                                  : value;
}

} // namespace

void readDemandFile(Document& document, QWidget* parent, const DemandFile& file, const DemandFileReader& read,
                    const std::function<void(const Demand&)>& done,
                    const std::function<void(const QString&)>& zonesNeeded)
{
    const auto attempt = [file, read](const QString&, const Network& network,
                                      const ReadContext& context) -> FileOutcome {
        try {
            return {read(file, network, context)};
        } catch (const CrsNeeded& error) {
            return {.crsNeeded = error.text(Audience::dialog)};
        } catch (const ZonesNeeded& error) {
            return {.zonesNeeded = error.text(Audience::dialog)};
        }
    };
    document.readBeside(file.path, attempt,
                        [&document, parent, file, read, done, zonesNeeded](const FileOutcome& outcome) {
                            if (!outcome.zonesNeeded.isEmpty()) {
                                zonesNeeded(outcome.zonesNeeded);
                                return;
                            }
                            if (outcome.crsNeeded.isEmpty()) {
                                done(outcome.demand);
                                return;
                            }
                            askForCrs(parent, file, outcome.crsNeeded,
                                      [&document, parent, read, done, zonesNeeded](const DemandFile& placed) {
                                          readDemandFile(document, parent, placed, read, done, zonesNeeded);
                                      });
                        });
}

void askForCrs(QWidget* parent, const DemandFile& file, QString why,
               const std::function<void(const DemandFile&)>& answered)
{
    auto* dialog = new QInputDialog(parent->window());
    dialog->setObjectName("crsDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Coordinate system"));
    dialog->setLabelText(
        plainTooltip(asSentence(why.replace(file.path, file.name())) + '\n' +
                     Tr::tr("Type its code, such as EPSG:27700 for the British National Grid:")));
    dialog->setTextValue(file.askedFor(Choice::crs));
    QObject::connect(dialog, &QInputDialog::textValueSelected, parent, [file, answered](const QString& crs) {
        DemandFile placed = file;
        placed.asked[Choice::crs] = crs.trimmed();
        answered(placed);
    });
    dialog->open();
}

void ChoiceRows::add(Choice choice, const Field& field, const QString& automatic)
{
    QComboBox* box = form_.addNameBox(field);
    rows_.push_back({choice, box, automatic});
    connect(box, &QComboBox::activated, this, [this, choice, box] {
        DemandFile file{file_.path, file_.asked};
        const QString value = box->currentData().toString();
        // Choosing the other end's column swaps the two.
        if (const Choice other = choice == Choice::from ? Choice::to : Choice::from;
            choice == Choice::from || choice == Choice::to)
            file.asked[other] = file_.valueOf(file_.valueOf(other) == value ? choice : other);
        if (choice == Choice::sheet)
            file.asked.clear();
        file.asked[choice] = value;
        // The rows go on showing what is in use until the file has been read.
        show(&file_);
        Q_EMIT chosen(file);
    });
}

void ChoiceRows::show(const DemandFile* file)
{
    file_ = file ? *file : DemandFile();
    for (const auto& [choice, box, automatic] : rows_) {
        const DemandFile::Decision decision =
            file_.decided.contains(choice) ? file_.decided.at(choice) : DemandFile::Decision();
        box->clear();
        if (!automatic.isEmpty())
            box->addItem(automatic, QString());
        for (const QString& value : decision.offered)
            box->addItem(choiceTitle(choice, value), value);
        box->setCurrentIndex(
            decision.value.isEmpty() && !automatic.isEmpty() ? 0 : box->findData(decision.value));
        form_.setRowVisible(box, decision.offered.size() > 1);
    }
}

} // namespace wayfront
