#include "dialogs.h"

#include "maps/messages.h"

#include <QFileDialog>
#include <QRegularExpression>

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

QStringList suffixesIn(const QString& filter)
{
    QStringList suffixes;
    for (const QRegularExpressionMatch& match : QRegularExpression("\\*\\.(\\w+)").globalMatch(filter))
        suffixes << match.captured(1);
    return suffixes;
}

QString tableFileFilter()
{
    return Tr::tr("Tables (*.csv *.tsv *.txt *.xlsx *.ods *.tntp *.gz);;All files (*)");
}

} // namespace wayfront
