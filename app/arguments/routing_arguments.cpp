#include "routing_arguments.h"

#include "maps/readers/speeds.h"
#include "maps/text/time_of_day.h"
#include "maps/writers/tables.h"
#include "ui/scene/closure_text.h"

namespace wayfront {

void RoutingArguments::declareTime(Options& options)
{
    options.add({"--depart", "HH:MM[:SS]", Tr::tr("The time of departure (default: free flow)"),
                 [this](const QString& given) {
                     departure_ = parseTimeOfDay(given.toStdString());
                     if (!departure_)
                         throw UsageError(
                             Tr::tr("--depart takes a time of day, such as 08:00, not \"%1\"").arg(given));
                 }});
    options.text("--speeds", "CSV", speedsPath_,
                 Tr::tr("Speeds through the day: road,time,factor (default: an illustrative day)"));
}

void RoutingArguments::declare(Options& options, bool withBeside)
{
    std::vector<std::pair<QString, std::optional<Algorithm>>> algorithms;
    for (const Algorithm algorithm : {Algorithm::dijkstra, Algorithm::alt, Algorithm::adaptiveAlt,
                                      Algorithm::hierarchy, Algorithm::revTree, Algorithm::exact})
        algorithms.emplace_back(toQString(keywordOf(algorithm)), algorithm);
    options.choice("--algorithm", algorithm_, algorithms,
                   Tr::tr("Default: alt, or hierarchy for a batch at free flow; with one limit revtree, and "
                          "with more exact"));
    if (withBeside)
        options.choice("--beside", beside_, algorithms,
                       Tr::tr("A second algorithm, reported and drawn beside the first"));
    options.integer("--landmarks", options_.landmarks, 1, maxLandmarks,
                    Tr::tr("The number of landmarks (default: 16, and 12 for adaptive-alt)"));
    options.integer("--period", options_.period, 1, std::numeric_limits<int>::max(),
                    Tr::tr("Trips between the moves of a landmark by adaptive-alt (default: 30)"));
    options.choice("--bounds", options_.bounds,
                   {{"tight", LowerBounds::tight},
                    {"least-time", LowerBounds::leastTime},
                    {"top-speed", LowerBounds::topSpeed}},
                   Tr::tr("What landmarks take a road to cost at least (default: tight)"));
    declareTime(options);
    declareLimits(options);
    edits_.declare(options);
}

void RoutingArguments::declareLimits(Options& options)
{
    options
        .add({"--resource", "COLUMN",
              Tr::tr("What is limited (default: a map's length); exact takes several"),
              [this](const QString& given) { options_.resources.push_back(given.toStdString()); }})
        .repeatable = true;
    options
        .add({"--limit", "R", Tr::tr("The most that a route may use; one for each --resource, in order"),
              [this](const QString& given) {
                  limits_.amounts.push_back(Options::numberIn("--limit", given, 0));
              }})
        .repeatable = true;
    options.add({"--slack", "X",
                 Tr::tr("Limit each trip to this multiple of the least that it could use (default: 1.1)"),
                 [this](const QString& given) {
                     limits_.slack = Options::numberIn("--slack", given, 0);
                     slackGiven_ = true;
                 }});
    options.integer("--max-labels", limits_.labels, 1, 4'000'000'000,
                    Tr::tr("The labels after which exact gives up on a trip (default: 10000000)"));
}

void RoutingArguments::check() const
{
    const std::size_t resources = std::max<std::size_t>(options_.resources.size(), 1);
    if (limitsGiven() && algorithm_ && !someAlgorithmTakesLimits(*algorithm_))
        throw UsageError(Tr::tr("--resource, --limit and --slack need the algorithm revtree or exact"));
    if (resources > 1 && (algorithm_ == Algorithm::revTree || beside_ == Algorithm::revTree))
        throw UsageError(Tr::tr("revtree takes one --resource; exact takes any number"));
    if (limits_.amounts.size() > resources ||
        (!limits_.amounts.empty() && limits_.amounts.size() < resources && !slackGiven_))
        throw UsageError(Tr::tr("give one --limit for each --resource"));
    if (slackGiven_ && limits_.amounts.size() == resources)
        throw UsageError(Tr::tr("give --limit or --slack, not both"));
}

RoutingOptions RoutingArguments::resolve(Invocation& invocation, Trips trips) const
{
    const Network& network = invocation.network();
    RoutingOptions options = options_;
    options.seed = invocation.seed();
    options.turnRestrictions = edits_.turnRestrictions(invocation);
    if (invocation.edited())
        options.edits = invocation.edited()->after.edits;
    const bool timed = departure_ || trips.timed;
    const bool aboutLandmarks = options.landmarks > 0 || options.bounds != RoutingOptions().bounds;
    const Algorithm unlimited =
        trips.batch && !timed && !beside_ && !aboutLandmarks ? Algorithm::hierarchy : Algorithm::alt;
    const bool limited = (limitsGiven() || trips.limited) && beside_ != Algorithm::revTree;
    options.algorithm = algorithm_.value_or(!limited                       ? unlimited
                                            : options.resources.size() > 1 ? Algorithm::exact
                                                                           : Algorithm::revTree);
    if (trips.limited && !someAlgorithmTakesLimits(options.algorithm))
        invocation.warnings().add(Tr::tr("The trips' limits were ignored; revtree and exact keep to them"));
    if (someAlgorithmTakesLimits(options.algorithm) && options.resources.empty() && !network.geographic)
        invocation.warnings().add(Tr::tr("No --resource was given, so the limit is on %1")
                                      .arg(excerpt(defaultResource(network, network.costAttribute))));

    if (takesLimits(options.algorithm) && limits_.amounts.empty() && !slackGiven_ && !trips.limited)
        invocation.warnings().add(
            Tr::tr("No --limit or --slack was given, so the limit is %1 times the least possible")
                .arg(limits_.slack));

    if (const QString note = invocation.edited() ? ignoredHoursNote(*invocation.edited(), timed) : QString();
        !note.isEmpty())
        invocation.warnings().add(note);
    const auto& project = invocation.open()->project;
    if (const QString path = speedsPath_.isEmpty() && project && timed ? project->speedsPath : speedsPath_;
        !path.isEmpty())
        options.speeds = std::make_shared<Speeds>(invocation.readBeside(path, readSpeeds));
    if (!timed) {
        if (options.speeds)
            invocation.warnings().add(
                Tr::tr("The speeds were not used, as no departure time was given; add --depart"));
        options.speeds.reset();
    } else if (!options.speeds) {
        options.speeds = std::make_shared<Speeds>(illustrativeSpeeds(network));
        invocation.warnings().add(
            Tr::tr("Speeds through the day are illustrative, not measured; --speeds gives your own"));
    }
    return options;
}

void RoutingArguments::noteStandIn(Invocation& invocation, const RoutingPlan& plan) const
{
    if (algorithm_ == Algorithm::hierarchy && !plan.hierarchy())
        invocation.warnings().add(plan.options().speeds
                                      ? Tr::tr("ALT was used, as the hierarchy is for free flow")
                                      : Tr::tr("ALT was used, as this graph is too tangled for a hierarchy"));
}

} // namespace wayfront
