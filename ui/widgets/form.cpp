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

Form::Form(QWidget* parent) : QGridLayout(parent)
{
    setContentsMargins(14, 12, 14, 12);
    setHorizontalSpacing(10);
    setVerticalSpacing(7);
    setColumnStretch(1, 1);
}

void Form::setGeometry(const QRect& room)
{
    // Qt::AlignTop would cap the height at the size hint, and so cut off the last lines of wrapped text.
    QRect used = room;
    if (!expandingDirections().testFlag(Qt::Vertical))
        used.setHeight(std::min(room.height(),
                                hasHeightForWidth() ? heightForWidth(room.width()) : sizeHint().height()));
    QGridLayout::setGeometry(used);
}

void Form::addRow(const QString& label, QWidget* control)
{
    auto* name = new QLabel(label);
    name->setBuddy(control);
    const int row = rowCount();
    addWidget(name, row, 0);
    addWidget(control, row, 1);
}

void Form::setRowVisible(QWidget* widget, bool visible)
{
    widget->setVisible(visible);
    for (int row = 0; row < rowCount(); ++row) {
        if (const QLayoutItem* item = itemAtPosition(row, 1); item && item->widget() == widget)
            itemAtPosition(row, 0)->widget()->setVisible(visible);
    }
}

void Form::describe(QWidget* control, const Field& field)
{
    control->setObjectName(field.id);
    control->setAccessibleName(field.label);
    control->setToolTip(plainTooltip(field.tip));
    // A click leaves the keyboard with the map, so that Space and the arrows go on driving the timeline.
    if (!qobject_cast<QLineEdit*>(control) && !qobject_cast<QAbstractSpinBox*>(control) &&
        !control->inherits("QPlainTextEdit"))
        control->setFocusPolicy(Qt::TabFocus);
}

QLabel* Form::addHeading(const QString& heading, const QString& hint)
{
    addRow(plainLabel(heading, "heading"));
    QLabel* note = addNote("hint", "hint");
    setNote(note, hint);
    return note;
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

void alignForms(QWidget& panel)
{
    int widest = 0;
    for (const QLabel* label : panel.findChildren<QLabel*>())
        widest = label->buddy() && label->isVisibleTo(&panel) ? std::max(widest, label->sizeHint().width())
                                                              : widest;
    for (QGridLayout* layout : panel.findChildren<QGridLayout*>()) {
        if (dynamic_cast<Form*>(layout))
            layout->setColumnMinimumWidth(0, widest);
    }
}

QPushButton* newButton(const Field& field, const char* role)
{
    auto* button = new QPushButton(field.label);
    button->setProperty("role", role);
    Form::describe(button, field);
    return button;
}

QPushButton* Form::addButton(const Field& field, const char* role)
{
    QPushButton* button = newButton(field, role);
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

    return box;
}

QComboBox* Form::addComboBox(const Field& field)
{
    // Qt keeps the first least size that it works out, though entries come later.
    class WholeEntryBox : public QComboBox {
        QSize minimumSizeHint() const override { return sizeHint(); }
    };
    auto* box = addField(field, new WholeEntryBox);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return box;
}

QComboBox* Form::addNameBox(const Field& field)
{
    auto* box = addField(field, new QComboBox);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(6);
    return box;
}

void fixWidth(QWidget& fields, int usual)
{
    fields.ensurePolished();
    fields.setFixedWidth(std::max(usual, fields.minimumSizeHint().width()));
}

QWidget* sideBySide(std::initializer_list<QWidget*> controls)
{
    auto* row = new QWidget;
    auto* line = new QHBoxLayout(row);
    line->setContentsMargins(0, 0, 0, 0);
    line->setSpacing(5);
    for (QWidget* control : controls)
        line->addWidget(control);
    return row;
}

void setNote(QLabel* note, const QString& text)
{
    note->setText(text);
    note->setVisible(!text.isEmpty());
}

QDoubleSpinBox* amountBox()
{
    class AmountBox : public QDoubleSpinBox {
        QString textFromValue(double value) const override
        {
            return locale()
                .toString(value, 'f', QLocale::FloatingPointShortest)
                .remove(locale().groupSeparator());
        }
        QSize sizeHint() const override { return {70, QDoubleSpinBox::sizeHint().height()}; }
        QSize minimumSizeHint() const override { return sizeHint(); }
    };
    auto* box = new AmountBox;
    box->setDecimals(6);
    box->setRange(0, 1e15);
    box->setKeyboardTracking(false);
    return box;
}

FactsView::FactsView() : grid_(new QGridLayout(this))
{
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setVerticalSpacing(4);
    grid_->setHorizontalSpacing(14);
    grid_->setColumnStretch(1, 1);
}

void FactsView::setColumns(const std::vector<Column>& columns)
{
    // A name that only a later column has goes after the one that it follows there.
    QStringList names;
    for (const Column& column : columns) {
        qsizetype next = 0;
        for (const auto& [name, value] : column.facts) {
            if (!names.contains(name))
                names.insert(next, name);
            next = names.indexOf(name) + 1;
        }
    }

    for (int row = 0; row < std::max(grid_->rowCount(), static_cast<int>(names.size()) + 1); ++row) {
        const QString name = names.value(row - 1);
        setCell(row, 0, name, "hint");
        for (int place = 1; place < std::max(grid_->columnCount(), static_cast<int>(columns.size()) + 1);
             ++place) {
            QString text;
            if (const auto index = static_cast<std::size_t>(place - 1); index < columns.size()) {
                const Facts& facts = columns[index].facts;
                const auto fact = std::ranges::find(facts, name, &Facts::value_type::first);
                text = fact != facts.end()              ? fact->second
                       : row == 0 && columns.size() > 1 ? columns[index].heading
                                                        : QString();
            }
            setCell(row, place, text, row == 0 ? "columnHeading" : "");
        }
    }
}

QLabel* FactsView::cellAt(int row, int column) const
{
    const QLayoutItem* item = grid_->itemAtPosition(row, column);
    return item ? static_cast<QLabel*>(item->widget()) : nullptr;
}

void FactsView::setCell(int row, int column, const QString& text, const char* role)
{
    QLabel* label = cellAt(row, column);
    if (!label) {
        label = plainLabel({}, role);
        label->setWordWrap(false);
        label->setAlignment(column == 0 ? Qt::AlignLeft : Qt::AlignRight);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        label->setFocusPolicy(Qt::NoFocus);
        grid_->addWidget(label, row, column);
    }
    setNote(label, text);
    // A long name from a file must not widen the panel without end.
    label->ensurePolished();
    label->setMinimumWidth(0);
    label->setMinimumWidth(std::min(label->sizeHint().width(), 32 * label->fontMetrics().averageCharWidth()));
}

QString FactsView::valueOf(const QString& name, int column) const
{
    for (int row = 1; row < grid_->rowCount(); ++row) {
        if (cellAt(row, 0)->text() == name && cellAt(row, column + 1))
            return cellAt(row, column + 1)->text();
    }
    return {};
}

} // namespace wayfront
