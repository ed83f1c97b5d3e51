#include "traverse_controls.h"

#include "ui/scene/traversal_text.h"

#include <QShortcut>

namespace wayfront {

template <class Member>
void TraverseControls::addTraversalChoice(const Field& field, Member& traversal)
{
    SettingFields::Choices<Member> choices;
    for (const Traversal each : allTraversals)
        choices.emplace_back(traversalName(each), each);
    connect(fields_.addChoice(*form_, field, traversal, choices), &QComboBox::activated, this,
            &TraverseControls::requestChanged);
}

TraverseControls::TraverseControls(QWidget* panel, const Document& document, SettingFields& fields,
                                   TraversalSettings& settings)
    : QObject(panel), document_(document), fields_(fields), settings_(settings), form_(new Form(panel))
{
    form_->addHeading(Tr::tr("Traverse"),
                      Tr::tr("In each iteration, breadth-first search (BFS) takes one hop. Correct chain "
                             "search (CCS) then also follows every chain of "
                             "rising vertex numbers. Click the map to choose the start."));
    addTraversalChoice({"left", Tr::tr("Left"), Tr::tr("The traversal in the left pane")},
                       settings.algorithm);
    addTraversalChoice({"right", Tr::tr("Right"), Tr::tr("The traversal in the right pane")},
                       settings.beside);
    start_ = form_->addField(
        {"startVertex", Tr::tr("Start"), Tr::tr("A vertex's label in the file, or LAT,LON on a map")},
        new PlaceField(document, fields, settings.from));
    QLabel* problem = form_->addNote("startProblem", "problem");
    addNumbering();
    QCheckBox* allComponents =
        fields.addCheckBox(*form_,
                           {"allComponents", Tr::tr("Find all components"),
                            Tr::tr("When one is done, start again from the lowest number left")},
                           settings.allComponents);
    ignoreOneWays_ = fields.addCheckBox(*form_,
                                        {"ignoreOneWays", Tr::tr("Ignore one-way directions"),
                                         Tr::tr("Traverse the graph as if it were undirected")},
                                        settings.ignoreOneWays);
    addAlgebra();
    verdict_ = form_->addNote("verdict", "");

    form_->addSection(Tr::tr("In class"));
    stepBy_ = fields.addChoice(*form_,
                               {"stepBy", Tr::tr("Step by"), Tr::tr("How far one step of the timeline goes")},
                               settings.byVertex, {{Tr::tr("Iteration"), false}, {Tr::tr("Vertex"), true}});

    QCheckBox* predict =
        fields.addCheckBox(*form_,
                           {"predict", Tr::tr("Quiz: predict each frontier"),
                            Tr::tr("Answer for each pane with its buttons, or by clicking its vertices (Q)")},
                           settings.predict);
    new QShortcut(Qt::Key_Q, predict, predict, &QCheckBox::toggle);
    QCheckBox* explain = fields.addCheckBox(
        *form_, {"explain", Tr::tr("Explain beside the map"), Tr::tr("Frontiers, pseudocode and equations")},
        settings.explain);

    QPushButton* experiment = form_->addButton({"experiment", Tr::tr("The paper's experiment…"),
                                                Tr::tr("BFS against CCS on thousands of random graphs")});

    connect(start_, &PlaceField::problem, problem,
            [problem](const QString& message) { setNote(problem, message); });
    connect(start_, &PlaceField::entered, this, &TraverseControls::startTyped);
    connect(experiment, &QPushButton::clicked, this, &TraverseControls::experimentWanted);
    for (QCheckBox* box : {allComponents, ignoreOneWays_, masking_})
        connect(box, &QCheckBox::toggled, this, &TraverseControls::requestChanged);
    for (QCheckBox* box : {predict, explain})
        connect(box, &QCheckBox::toggled, this, &TraverseControls::showingChanged);
    connect(stepBy_, &QComboBox::activated, this, &TraverseControls::showingChanged);
    connect(this, &TraverseControls::requestChanged, this, &TraverseControls::update);
    connect(this, &TraverseControls::showingChanged, this, &TraverseControls::update);
}

void TraverseControls::addNumbering()
{
    QComboBox* numbering =
        fields_.addChoice(*form_,
                          {"numbering", Tr::tr("Numbering"),
                           Tr::tr("Chains rise by these numbers, which the circles then show")},
                          settings_.numbering,
                          {{Tr::tr("As in the file"), NumberingKind::file},
                           {Tr::tr("Random"), NumberingKind::random},
                           {Tr::tr("Reversed"), NumberingKind::reversed},
                           {Tr::tr("By distance from the start"), NumberingKind::distance},
                           {Tr::tr("West to east"), NumberingKind::geography}});
    shuffle_ = fields_.addSpinBox(
        *form_, {"shuffle", Tr::tr("Shuffle"), Tr::tr("Each seed gives another numbering")}, settings_.seed);
    swap_ = form_->addButton(
        {"swap", Tr::tr("Swap two numbers"), Tr::tr("Then click two vertices, as often as you like")});
    swap_->setCheckable(true);
    swapNote_ = form_->addNote("swapNote", "hint");

    const auto renumber = [this] {
        settings_.swaps.clear();
        Q_EMIT requestChanged();
    };
    connect(numbering, &QComboBox::activated, this, renumber);
    connect(shuffle_, &QSpinBox::valueChanged, this, renumber);
    connect(swap_, &QPushButton::toggled, this, [this] {
        firstOfSwap_ = noVertex;
        update();
    });
}

void TraverseControls::addAlgebra()
{
    diagonal_ = fields_.addAmount(
        *form_, {"d", Tr::tr("Diagonal d"), Tr::tr("Each step away from the start multiplies by it")},
        settings_.algebra.d);
    diagonal_->setRange(1e-6, 1e6);

    regularise_ =
        fields_.addSpinBox(*form_,
                           {"regularise", Tr::tr("Regularise"),
                            Tr::tr("After every M iterations, divide the state by d to the power M")},
                           settings_.algebra.regulariseEvery, Tr::tr("Never"));

    setAffixes(*regularise_, Tr::tr("Every %1"));
    masking_ = fields_.addCheckBox(*form_,
                                   {"masking", Tr::tr("Mask visited vertices"),
                                    Tr::tr("Those from before the last frontier are not worked out again")},
                                   settings_.algebra.masking);
    connect(diagonal_, &QDoubleSpinBox::valueChanged, this, &TraverseControls::requestChanged);
    connect(regularise_, &QSpinBox::valueChanged, this, &TraverseControls::requestChanged);
}

void TraverseControls::update()
{
    const bool algebra = std::ranges::any_of(settings_.traversals(), isAlgebraic);
    ignoreOneWays_->setVisible(document_.network().directed());
    for (QWidget* control : std::initializer_list<QWidget*>{diagonal_, regularise_, masking_})
        form_->setRowVisible(control, algebra);
    form_->setRowVisible(shuffle_, settings_.numbering == NumberingKind::random);
    stepBy_->setEnabled(!settings_.predict);
    QStringList notes;
    if (swapping())
        notes << (firstOfSwap_ == noVertex ? Tr::tr("Click one vertex, then another.")
                                           : Tr::tr("Now click the other."));
    if (!settings_.swaps.empty())
        notes << Tr::tr("%n swap(s) so far. Choose a numbering to start afresh.", nullptr,
                        settings_.swaps.size());
    setNote(swapNote_, notes.join(' '));
}

void TraverseControls::setStart(VertexId vertex)
{
    start_->setPlace(vertex);
}

bool TraverseControls::pickForSwap(VertexId vertex)
{
    const VertexId first = std::exchange(firstOfSwap_, firstOfSwap_ == noVertex ? vertex : noVertex);
    if (first != noVertex && first != vertex) {
        settings_.swaps.emplace_back(first, vertex);
        Q_EMIT requestChanged();
    }
    update();
    return first == noVertex;
}

void TraverseControls::stopSwapping()
{
    swap_->setChecked(false);
}

} // namespace wayfront
