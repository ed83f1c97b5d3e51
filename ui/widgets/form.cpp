#include "form.h"

namespace wayfront {

QLabel* plainLabel(const QString& text, const char* role)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setIndent(0);
    label->setProperty("role", role);
    // A long word from a file must not widen the panel.
    label->setMinimumWidth(40);
    return label;
}

QString plainTooltip(const QString& text)
{
    return "<qt>" + text.toHtmlEscaped() + "</qt>";
}

Form::Form(QWidget* parent) : QFormLayout(parent)
{
    setContentsMargins(14, 12, 14, 12);
    setHorizontalSpacing(10);
    setVerticalSpacing(7);
    setFieldGrowthPolicy(AllNonFixedFieldsGrow);
}

void Form::describe(QWidget* control, const Field& field)
{
    control->setObjectName(field.id);
    control->setAccessibleName(field.label);
    control->setToolTip(plainTooltip(field.tip));
    // A click leaves the keyboard with the map, so that Space and the arrows go on driving the timeline.
    if (!control->testAttribute(Qt::WA_InputMethodEnabled))
        control->setFocusPolicy(Qt::TabFocus);
}

void Form::addHeading(const QString& heading, const QString& hint)
{
    addRow(plainLabel(heading, "heading"));
    if (!hint.isEmpty())
        addRow(plainLabel(hint, "hint"));
}

QLabel* Form::addSection(const QString& title)
{
    QLabel* label = plainLabel(title, "section");
    addRow(label);
    return label;
}

QLabel* Form::addNote(const char* id, const char* role)
{
    QLabel* note = plainLabel({}, role);
    note->setObjectName(id);
    addRow(note);
    note->hide();
    return note;
}

QPushButton* Form::addButton(const Field& field, const char* role)
{
    auto* button = new QPushButton(field.label);
    button->setProperty("role", role);
    describe(button, field);
    addRow(button);
    return button;
}

QCheckBox* Form::addCheckBox(const Field& field)
{
    auto* box = new QCheckBox(field.label);
    describe(box, field);
    addRow(box);
    return box;
}

QSpinBox* Form::addSpinBox(const Field& field, int least, int most, int value)
{
    auto* box = addField(field, new QSpinBox);
    box->setRange(least, most);
    box->setValue(value);
    box->setKeyboardTracking(false);
    box->setFocusPolicy(Qt::StrongFocus);
    return box;
}

QComboBox* Form::addComboBox(const Field& field)
{
    auto* box = addField(field, new QComboBox);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(6);
    return box;
}

void setNote(QLabel* note, const QString& text)
{
    note->setText(text);
    note->setVisible(!text.isEmpty());
}

FactsView::FactsView() : grid_(new QGridLayout(this))
{
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setVerticalSpacing(4);
    grid_->setColumnStretch(1, 1);
}

void FactsView::setFacts(const Facts& facts)
{
    while (rows_.size() < facts.size()) {
        const auto row = static_cast<int>(rows_.size());
        const auto& [name, value] = rows_.emplace_back(plainLabel({}, "hint"), plainLabel({}));
        name->setWordWrap(false);
        name->setMinimumWidth(0);
        name->setAlignment(Qt::AlignLeft | Qt::AlignTop);
        value->setAlignment(Qt::AlignRight | Qt::AlignTop);
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        grid_->addWidget(name, row, 0);
        grid_->addWidget(value, row, 1);
    }
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        setNote(rows_[row].first, row < facts.size() ? facts[row].first : QString());
        setNote(rows_[row].second, row < facts.size() ? facts[row].second : QString());
    }
}

QString FactsView::valueOf(const QString& name) const
{
    const auto row = std::ranges::find(rows_, name, [](const auto& labels) { return labels.first->text(); });
    return row == rows_.end() ? QString() : row->second->text();
}

} // namespace wayfront
