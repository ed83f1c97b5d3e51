#include "dialogs.h"

#include "maps/messages.h"

#include <QApplication>
#include <QFileDialog>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QShortcut>

namespace wayfront {

void askToOpen(QWidget* parent, const QString& title, const QString& filter,
               const std::function<void(const QString&)>& chosen)
{
    auto* dialog = new QFileDialog(parent->window(), title, {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

void askToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggested,
               const std::function<void(const QString&)>& chosen)
{
    auto* dialog = new QFileDialog(parent->window(), title, {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggested).suffix());
    for (const QString& each : dialog->nameFilters()) {
        if (suffixesIn(each).contains(dialog->defaultSuffix()))
            dialog->selectNameFilter(each);
    }
    dialog->selectFile(suggested);
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog,
                     [dialog](const QString& each) { dialog->setDefaultSuffix(suffixesIn(each).value(0)); });
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

void swallowEnter(QWidget& part)
{
    class Filter : public QObject {
    public:
        using QObject::QObject;

        bool eventFilter(QObject* /*watched*/, QEvent* event) override
        {
            const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
            const QWidget* field = QApplication::focusWidget();
            return (key == Qt::Key_Return || key == Qt::Key_Enter) &&
                   (!field || field->testAttribute(Qt::WA_InputMethodEnabled) ||
                    field->inherits("QAbstractSpinBox"));
        }
    };
    part.installEventFilter(new Filter(&part));
}

void onCtrlEnter(QWidget& dialog, const std::function<void()>& finish)
{
    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter})
        QObject::connect(new QShortcut(Qt::CTRL | key, &dialog), &QShortcut::activated, &dialog, finish);
}

QStringList suffixesIn(const QString& filter)
{
    QStringList suffixes;
    for (const QRegularExpressionMatch& match : QRegularExpression("\\*\\.(\\w+)").globalMatch(filter))
        suffixes << match.captured(1);
    return suffixes;
}

QString tableFileFilter()
{
    return Tr::tr("Tables (*.csv *.tsv *.txt *.xlsx *.ods *.omx *.tntp *.gz);;All files (*)");
}

QString placesFileFilter()
{
    return Tr::tr("Layers and tables (*.geojson *.json *.gpkg *.shp *.fgb *.kml *.zip *.csv *.tsv *.txt "
                  "*.xlsx *.ods *.gz);;All files (*)");
}

} // namespace wayfront
