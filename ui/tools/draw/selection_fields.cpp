#include "selection_fields.h"

#include "maps/messages.h"
#include "ui/text/place_names.h"

#include <QCoreApplication>
#include <QKeyEvent>

namespace wayfront {

SelectionFields::SelectionFields() : form_(new Form(this)), values_(new QWidget)
{
    form_->setContentsMargins(0, 0, 0, 0);
    heading_ = form_->addNote("selected", "section");
    label_ = form_->addField(
        {"label", Tr::tr("Label"), Tr::tr("Whole numbers also set the order of the vertices (F2)")},
        new QLineEdit);
    joinTo_ = form_->addField({"joinTo", Tr::tr("Join to"),
                               Tr::tr("Type a label and press Enter. A new label makes a new vertex.")},
                              new QLineEdit);
    new QVBoxLayout(values_);
    values_->layout()->setContentsMargins(0, 0, 0, 0);
    form_->addRow(values_);
    oneWay_ = form_->addCheckBox({"oneWay", Tr::tr("One-way"), Tr::tr("Only this edge")});
    reverse_ = new QPushButton(Tr::tr("Reverse"));
    Form::describe(reverse_, {"reverse", reverse_->text(), Tr::tr("Turn the arrow round")});
    auto* remove = new QPushButton(Tr::tr("Delete"));
    Form::describe(remove, {"delete", remove->text(), Tr::tr("A vertex goes with its edges (Del)")});
    form_->addRow(sideBySide({reverse_, remove}));

    connect(label_, &QLineEdit::editingFinished, this, [this] {
        if (label_->isModified()) {
            label_->setModified(false);
            Q_EMIT renamed(label_->text().trimmed().toStdString());
        }
    });
    connect(joinTo_, &QLineEdit::returnPressed, this,
            [this] { Q_EMIT joinedTo(joinTo_->text().trimmed().toStdString()); });
    connect(oneWay_, &QCheckBox::clicked, this, &SelectionFields::oneWaySet);
    connect(reverse_, &QPushButton::clicked, this, &SelectionFields::reversed);
    connect(remove, &QPushButton::clicked, this, &SelectionFields::deleted);
}

void SelectionFields::listColumns(const std::vector<std::string>& columns)
{
    if (std::exchange(columns_, columns) == columns)
        return;
    while (const std::unique_ptr<QLayoutItem> item{values_->layout()->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    boxes_.clear();
    auto* rows = new QWidget;
    auto* form = new Form(rows);
    form->setContentsMargins(0, 0, 0, 0);
    for (const std::string& column : columns) {
        const QString name = toQString(column).left(16).remove('<').remove('&');
        const QByteArray id = "value" + QByteArray::number(boxes_.size());
        QDoubleSpinBox* box = boxes_.emplace_back(form->addField(
            {id.constData(), name.left(1).toUpper() + name.mid(1),
             boxes_.empty() ? Tr::tr("What routes minimise. Just type it while the edge is selected.")
                            : Tr::tr("What a route can be limited in")},
            amountBox()));
        if (boxes_.size() == 1)
            box->setMinimum(-box->maximum());
        box->installEventFilter(this);
        connect(box, &QDoubleSpinBox::valueChanged, this,
                [this, column](double value) { Q_EMIT valueSet(column, value); });
    }
    values_->layout()->addWidget(rows);
}

void SelectionFields::showSelection(const Network& graph, VertexId vertex, RoadId edge)
{
    const bool isEdge = edge != noRoad;
    label_->setText(vertex == noVertex ? QString() : toQString(graph.labels[vertex]));
    joinTo_->clear();
    setVisible(isEdge || vertex != noVertex);
    if (isHidden())
        return;
    setNote(heading_,
            isEdge ? Tr::tr("Edge %1").arg(roadTitle(graph, edge)) : vertexTitle(graph, {}, vertex));
    form_->setRowVisible(label_, !isEdge);
    form_->setRowVisible(joinTo_, !isEdge);
    values_->setVisible(isEdge);
    oneWay_->setVisible(isEdge);
    reverse_->setVisible(isEdge && graph.roads[edge].oneWay);
    if (!isEdge)
        return;

    oneWay_->setChecked(graph.roads[edge].oneWay);
    std::vector<std::string> columns = graph.usableAttributeNames();
    std::ranges::stable_partition(columns,
                                  [&graph](const std::string& name) { return name == graph.costAttribute; });
    if (columns.size() == 1 && !graph.findAttribute("resource"))
        columns.emplace_back("resource");
    listColumns(columns);
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const QSignalBlocker blocker(boxes_[index]);
        const Attribute* attribute = graph.findAttribute(columns[index]);
        boxes_[index]->setValue(attribute ? attribute->forward[edge] : 1);
    }
}

void SelectionFields::beginTyping()
{
    if (!isHidden())
        (values_->isHidden() ? static_cast<QWidget*>(label_) : boxes_.front())
            ->setFocus(Qt::ShortcutFocusReason);
}

bool SelectionFields::beginsWeight(const QKeyEvent& key) const
{
    const QString text = key.text();
    return values_->isVisible() && !(key.modifiers() & (Qt::ControlModifier | Qt::AltModifier)) &&
           text.size() == 1 && (text.front().isDigit() || QStringLiteral("-.,").contains(text));
}

void SelectionFields::beginWeight(const QKeyEvent& key)
{
    QDoubleSpinBox* box = boxes_.front();
    box->setFocus(Qt::ShortcutFocusReason);
    box->selectAll();
    const bool point = key.text() == "." || key.text() == ",";
    QKeyEvent typed(QEvent::KeyPress, key.key(), Qt::NoModifier,
                    point ? box->locale().decimalPoint() : key.text());
    QCoreApplication::sendEvent(box, &typed);
}

bool SelectionFields::eventFilter(QObject* watched, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Return && key != Qt::Key_Enter)
        return false;
    static_cast<QDoubleSpinBox*>(watched)->interpretText();
    Q_EMIT typingFinished();
    return true;
}

} // namespace wayfront
