#include "routing_arguments.h"

#include "maps/readers/speeds.h"
#include "maps/text/time_of_day.h"
#include "maps/writers/tables.h"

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

void RoutingArguments::declare(Options& options)
{
    std::vector<std::pair<QString, std::optional<Algorithm>>> algorithms;
    for (const Algorithm algorithm :
         {Algorithm::dijkstra, Algorithm::alt, Algorithm::adaptiveAlt, Algorithm::revTree, Algorithm::exact})
        algorithms.emplace_back(toQString(keywordOf(algorithm)), algorithm);
    options.choice("--algorithm", algorithm_, algorithms,
                   Tr::tr("Default: alt; with one limit revtree, and with more exact"));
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

RoutingOptions RoutingArguments::resolve(Invocation& invocation, bool timedTrips, bool limitedTrips) const
{
    const Network& network = invocation.network();
    RoutingOptions options = options_;
    options.seed = invocation.seed();
    const bool limited = (limitsGiven() || limitedTrips) && beside_ != Algorithm::revTree;
    options.algorithm = algorithm_.value_or(!limited                       ? Algorithm::alt
                                            : options.resources.size() > 1 ? Algorithm::exact
                                                                           : Algorithm::revTree);
    if (limitedTrips && !someAlgorithmTakesLimits(options.algorithm))
        invocation.warnings().add(Tr::tr("The trips' limits were ignored; revtree and exact keep to them"));
    if (someAlgorithmTakesLimits(options.algorithm) && options.resources.empty() && !network.geographic)
        invocation.warnings().add(Tr::tr("No --resource was given, so the limit is on %1")
                                      .arg(excerpt(defaultResource(network, network.costAttribute))));

    if (takesLimits(options.algorithm) && limits_.amounts.empty() && !slackGiven_ && !limitedTrips)
        invocation.warnings().add(
            Tr::tr("No --limit or --slack was given, so the limit is %1 times the least possible")
                .arg(limits_.slack));

    if (!speedsPath_.isEmpty())
        options.speeds = std::make_shared<Speeds>(invocation.readBeside(speedsPath_, readSpeeds));
    if (!departure_ && !timedTrips) {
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

} // namespace wayfront
