#include "traverse_controls.h"

#include "maps/making/graph_editing.h"
#include "ui/scene/traversal_text.h"

#include <QJsonArray>

namespace wayfront {

TraverseControls::TraverseControls(QWidget* panel, const Document& document)
    : QObject(panel), document_(document), form_(new Form(panel))
{
    form_->addHeading(Tr::tr("Traverse"),
                      Tr::tr("In each iteration, BFS takes one hop. CCS then also follows every chain of "
                             "rising vertex numbers. Click the map to choose the start."));
    traversals_ = {addTraversalChoice({"left", Tr::tr("Left"), Tr::tr("The traversal in the left pane")},
                                      Traversal::bfs),
                   addTraversalChoice({"right", Tr::tr("Right"), Tr::tr("The traversal in the right pane")},
                                      Traversal::ccs)};
    start_ = form_->addField(
        {"startVertex", Tr::tr("Start"), Tr::tr("A vertex's label in the file, or LAT,LON on a map")},
        new VertexField(document));
    QLabel* problem = form_->addNote("startProblem", "problem");
    addNumbering();
    allComponents_ =
        form_->addCheckBox({"allComponents", Tr::tr("Find all components"),
                            Tr::tr("When one is done, start again from the lowest number left")});
    ignoreOneWays_ = form_->addCheckBox({"ignoreOneWays", Tr::tr("Ignore one-way directions"),
                                         Tr::tr("Traverse the graph as if it were undirected")});
    addAlgebra();
    verdict_ = form_->addNote("verdict", "");

    form_->addSection(Tr::tr("In class"));
    stepBy_ =
        form_->addComboBox({"stepBy", Tr::tr("Step by"), Tr::tr("How far one step of the timeline goes")});
    stepBy_->addItems({Tr::tr("Iteration"), Tr::tr("Vertex")});
    predict_ = form_->addCheckBox(
        {"predict", Tr::tr("Predict the next frontier"),
         Tr::tr("Click vertices, or choose them with N and Enter, and see which are right")});
    explain_ = form_->addCheckBox(
        {"explain", Tr::tr("Explain beside the map"), Tr::tr("Frontiers, pseudocode and equations")});
    explain_->setChecked(true);
    QPushButton* experiment = form_->addButton({"experiment", Tr::tr("The paper's experiment…"),
                                                Tr::tr("BFS against CCS on thousands of random graphs")});

    connect(start_, &VertexField::problem, problem,
            [problem](const QString& message) { setNote(problem, message); });
    connect(start_, &VertexField::entered, this, &TraverseControls::startTyped);
    connect(experiment, &QPushButton::clicked, this, &TraverseControls::experimentWanted);
    for (QCheckBox* box : {allComponents_, ignoreOneWays_, masking_})
        connect(box, &QCheckBox::toggled, this, &TraverseControls::requestChanged);
    for (QCheckBox* box : {predict_, explain_})
        connect(box, &QCheckBox::toggled, this, &TraverseControls::showingChanged);
    connect(stepBy_, &QComboBox::activated, this, &TraverseControls::showingChanged);
    connect(this, &TraverseControls::requestChanged, this, &TraverseControls::update);
    connect(this, &TraverseControls::showingChanged, this, &TraverseControls::update);
}

QComboBox* TraverseControls::addTraversalChoice(const Field& field, Traversal first)
{
    QComboBox* box = form_->addComboBox(field);
    for (const Traversal traversal : {Traversal::bfs, Traversal::dfs, Traversal::ccs, Traversal::jacobi,
                                      Traversal::gaussSeidel, Traversal::unsignedCcs})
        box->addItem(traversalName(traversal), static_cast<int>(traversal));
    box->setCurrentIndex(box->findData(static_cast<int>(first)));
    connect(box, &QComboBox::activated, this, &TraverseControls::requestChanged);
    return box;
}

void TraverseControls::addNumbering()
{
    numbering_ =
        form_->addChoice<NumberingKind>({"numbering", Tr::tr("Numbering"),
                                         Tr::tr("Chains rise by these numbers, which the circles then show")},
                                        {{Tr::tr("As in the file"), NumberingKind::file},
                                         {Tr::tr("Random"), NumberingKind::random},
                                         {Tr::tr("Reversed"), NumberingKind::reversed},
                                         {Tr::tr("By distance from the start"), NumberingKind::distance},
                                         {Tr::tr("West to east"), NumberingKind::geography}});
    shuffle_ = form_->addSpinBox({"shuffle", Tr::tr("Shuffle"), Tr::tr("Each seed gives another numbering")},
                                 0, 999'999, defaultSeed);
    swap_ = form_->addButton(
        {"swap", Tr::tr("Swap two numbers"), Tr::tr("Then click two vertices, as often as you like")});
    swap_->setCheckable(true);
    swapNote_ = form_->addNote("swapNote", "hint");

    const auto renumber = [this] {
        swaps_.clear();
        Q_EMIT requestChanged();
    };
    connect(numbering_, &QComboBox::activated, this, renumber);
    connect(shuffle_, &QSpinBox::valueChanged, this, renumber);
    connect(swap_, &QPushButton::toggled, this, [this] {
        firstOfSwap_ = noVertex;
        update();
    });
}

void TraverseControls::addAlgebra()
{
    diagonal_ = form_->addField(
        {"d", Tr::tr("Diagonal d"), Tr::tr("Each step away from the start multiplies by it")}, amountBox());
    diagonal_->setRange(1e-6, 1e6);
    diagonal_->setValue(AlgebraOptions().d);
    regularise_ =
        form_->addSpinBox({"regularise", Tr::tr("Regularise"),
                           Tr::tr("After every M iterations, divide the state by d to the power M")},
                          0, 100'000, 0);
    regularise_->setSpecialValueText(Tr::tr("Never"));
    regularise_->setPrefix(Tr::tr("Every "));
    masking_ = form_->addCheckBox({"masking", Tr::tr("Mask visited vertices"),
                                   Tr::tr("Those from before the last frontier are not worked out again")});
    connect(diagonal_, &QDoubleSpinBox::valueChanged, this, &TraverseControls::requestChanged);
    connect(regularise_, &QSpinBox::valueChanged, this, &TraverseControls::requestChanged);
}

void TraverseControls::reset()
{
    const Drawing& drawing = document_.canvas()->drawing();
    start_->setVertex(drawing.textbookSized ? VertexId{}
                                            : document_.coreVertexNearest(drawing.bounds.centre()));
    ignoreOneWays_->setVisible(document_.network().directed());
    numbering_->setCurrentIndex(0);
    predict_->setChecked(false);
    swaps_.clear();
    stopSwapping();
    setVerdict({});
    update();
}

void TraverseControls::update()
{
    const bool algebra = std::ranges::any_of(request().traversals, isAlgebraic);
    for (QWidget* control : std::initializer_list<QWidget*>{diagonal_, regularise_, masking_})
        form_->setRowVisible(control, algebra);
    form_->setRowVisible(shuffle_, chosen<NumberingKind>(numbering_) == NumberingKind::random);
    stepBy_->setEnabled(!predicting());
    QStringList notes;
    if (swapping())
        notes << (firstOfSwap_ == noVertex ? Tr::tr("Click one vertex, then another.")
                                           : Tr::tr("Now click the other."));
    if (!swaps_.empty())
        notes << formatCount(swaps_.size(), Tr::tr("%1 swap so far."), Tr::tr("%1 swaps so far."))
              << Tr::tr("Choose a numbering to start afresh.");
    setNote(swapNote_, notes.join(' '));
}

TraversalRequest TraverseControls::request() const
{
    return {{chosen<Traversal>(traversals_[0]), chosen<Traversal>(traversals_[1])},
            start_->vertex(),
            chosen<NumberingKind>(numbering_),
            static_cast<std::uint64_t>(shuffle_->value()),
            swaps_,
            allComponents_->isChecked(),
            ignoreOneWays_->isChecked(),
            {diagonal_->value(), masking_->isChecked(), static_cast<std::size_t>(regularise_->value())}};
}

bool TraverseControls::byVertex() const
{
    return stepBy_->currentIndex() == 1 && !predicting();
}

void TraverseControls::setStart(VertexId vertex)
{
    start_->setVertex(vertex);
}

bool TraverseControls::pickForSwap(VertexId vertex)
{
    const VertexId first = std::exchange(firstOfSwap_, firstOfSwap_ == noVertex ? vertex : noVertex);
    if (first != noVertex && first != vertex) {
        swaps_.emplace_back(first, vertex);
        Q_EMIT requestChanged();
    }
    update();
    return first == noVertex;
}

void TraverseControls::stopSwapping()
{
    swap_->setChecked(false);
}

void TraverseControls::saveSwaps(QJsonObject& settings) const
{
    QJsonArray pairs;
    for (const auto& [a, b] : swaps_)
        pairs.append(
            QJsonArray{toQString(document_.network().labels[a]), toQString(document_.network().labels[b])});
    if (!pairs.isEmpty())
        settings["swaps"] = pairs;
}

void TraverseControls::restoreSwaps(const QJsonObject& settings)
{
    const QJsonArray pairs = settings["swaps"].toArray();
    for (const QJsonValue pair : pairs) {
        const auto end = [&](int index) {
            return vertexLabelled(document_.network(), pair[index].toString().toStdString());
        };
        if (end(0) != noVertex && end(1) != noVertex)
            swaps_.emplace_back(end(0), end(1));
    }
    update();
}

} // namespace wayfront
