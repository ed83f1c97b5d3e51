#include "via_fields.h"

#include "ui/widgets/look.h"

#include <QToolButton>

namespace wayfront {

ViaFields::ViaFields(const Document& document, Form& form, SettingFields& fields, std::vector<Place>& vias)
    : QObject(&form), form_(form), vias_(vias)
{
    constexpr std::size_t mostRows = 9;
    for (std::size_t index = 0; index < mostRows; ++index) {
        auto* field = new PlaceField(document, [this, index](const Place& place) {
            if (place == Place())
                return;
            adding_ = adding_ && index < vias_.size();
            vias_.resize(std::max(vias_.size(), index + 1));
            vias_[index] = place;
        });
        const QString label = Tr::tr("Via (%1)").arg(index + 1);
        Form::describe(field,
                       {("via" + QByteArray::number(index + 1)).constData(), label, PlaceField::tip()});
        field->setPlaceholderText(Tr::tr("Click the map"));
        auto* remove = new QToolButton;
        Form::describe(remove, {("removeVia" + QByteArray::number(index + 1)).constData(), Tr::tr("Remove"),
                                Tr::tr("Remove this via point")});
        remove->setIcon(icon("close"));
        rows_.push_back({field, sideBySide({field, remove})});
        form.addRow(label, rows_.back().whole);

        connect(field, &PlaceField::problem, this, &ViaFields::problem);
        connect(field, &PlaceField::entered, this, &ViaFields::changed);
        connect(remove, &QToolButton::clicked, this, [this, index] {
            if (index < vias_.size())
                vias_.erase(vias_.begin() + static_cast<std::ptrdiff_t>(index));
            showPlaces();
            Q_EMIT changed();
        });
    }
    add_ = new QPushButton(Tr::tr("Add via point"));
    Form::describe(add_, {"addVia", add_->text(), Tr::tr("Then click the map where the route must pass")});
    connect(add_, &QPushButton::clicked, this, [this] {
        adding_ = true;
        showRows();
        rows_[vias_.size()].field->setFocus();
    });
    fields.onShow(vias, [this] { showPlaces(); });
    showRows();
}

void ViaFields::stopAdding()
{
    adding_ = false;
    showRows();
}

void ViaFields::setPlace(std::size_t index, const Place& place)
{
    if (index < rows_.size())
        rows_[index].field->setPlace(place);
    else if (index < vias_.size())
        vias_[index] = place;
    showRows();
}

void ViaFields::showName(std::size_t index, const QString& name)
{
    if (index < std::min(rows_.size(), vias_.size()))
        rows_[index].field->showName(name);
}

void ViaFields::setVisible(bool visible)
{
    visible_ = visible;
    adding_ = adding_ && visible;
    showRows();
}

void ViaFields::showPlaces()
{
    for (std::size_t index = 0; index < rows_.size(); ++index)
        rows_[index].field->setPlace(index < vias_.size() ? vias_[index] : Place());
    stopAdding();
}

void ViaFields::showRows()
{
    for (std::size_t index = 0; index < rows_.size(); ++index)
        form_.setRowVisible(rows_[index].whole, visible_ && index < vias_.size() + adding_);
    add_->setEnabled(vias_.size() < rows_.size());
    if (add_->parentWidget())
        add_->setVisible(visible_);
}

} // namespace wayfront
