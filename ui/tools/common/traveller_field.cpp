#include "traveller_field.h"

#include "ui/text/street_text.h"
#include "ui/tools/common/timing_dialog.h"
#include "ui/widgets/look.h"

#include <QToolButton>

namespace wayfront {

void addTravellerField(Document& document, Form& form)
{
    auto* box = new QComboBox;
    const Field field{
        "profile", Tr::tr("Travel by"),
        Tr::tr("Who travels, in every tool. It decides which roads are open, and how long they take")};
    Form::describe(box, field);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const Profile profile :
         {Profile::car, Profile::bicycle, Profile::walk, Profile::bus, Profile::emergency, Profile::basic})
        box->addItem(profileTitle(profile), static_cast<int>(profile));
    box->setItemData(box->count() - 1, Tr::tr("A car at the speed limit that loses no time at junctions"),
                     Qt::ToolTipRole);
    auto* adjust = new QToolButton;
    Form::describe(adjust, {"adjustProfile", Tr::tr("Speeds and delays"),
                            Tr::tr("See and change the speeds, and the time lost at junctions")});
    adjust->setIcon(icon("adjust"));
    QWidget* row = sideBySide({box, adjust});
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    form.addRow(field.label, row);

    const auto show = [&document, &form, box, adjust, row] {
        const bool shown =
            !document.empty() && document.network().traveller.chosen && !document.origin().source.isEmpty();
        form.setRowVisible(row, shown);
        if (!shown)
            return;
        const Profile profile = profileNamed(document.network().traveller.profile);
        box->setCurrentIndex(box->findData(static_cast<int>(profile)));
        adjust->setEnabled(profile != Profile::basic && !document.network().traveller.modelsTimes);
    };
    show();
    QObject::connect(&document, &Document::networkChanged, box, show);
    // The box goes back to the truth if the map cannot be read for that traveller.
    QObject::connect(&document.loading(), &JobRunner::busyChanged, box, [&document, show] {
        if (!document.loading().busy())
            show();
    });
    QObject::connect(box, &QComboBox::activated, &document, [&document, box] {
        ReadOptions options = document.readOptions();
        if (std::exchange(options.profile, chosen<Profile>(box)) != chosen<Profile>(box) ||
            document.loading().busy())
            document.changeTraveller(options);
    });
    QObject::connect(adjust, &QToolButton::clicked, &document, [&document, adjust] {
        (new TimingDialog(document.readOptions(), document.network().rules.turnTimes.keepLeft, adjust,
                          [&document](const ReadOptions& options) { document.changeTraveller(options); }))
            ->open();
    });
}

} // namespace wayfront
