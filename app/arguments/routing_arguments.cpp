#include "routing_arguments.h"

#include "maps/readers/speeds.h"
#include "ui/scene/closure_text.h"

namespace wayfront {

void RoutingArguments::declareTime(Options& options)
{
    Options::Option& depart =
        arguments_.declare(options, settings_.depart, {Tr::tr("The time of departure (default: free flow)")});
    depart.take = [this, take = depart.take](const QString& given) {
        take(given);
        settings_.timed = true;
    };
    options.text("--speeds", "CSV", speedsPath_,
                 Tr::tr("Speeds through the day: road,time,factor (default: an illustrative day)"));
}

void RoutingArguments::declare(Options& options, bool withBeside)
{
    arguments_.declare(options, settings_.algorithm,
                       {Tr::tr("Default: alt, or hierarchy for a batch; with one limit revtree, "
                               "and with more exact")});
    if (withBeside)
        arguments_.declare(options, settings_.beside,
                           {Tr::tr("A second algorithm, reported and drawn beside the first")});
    arguments_.declare(options, settings_.landmarks,
                       {Tr::tr("The number of landmarks (default: 16, and 12 for adaptive-alt)")});
    arguments_.declare(options, settings_.period,
                       {Tr::tr("Trips between the moves of a landmark by adaptive-alt (default: %1)")
                            .arg(settings_.period)});
    arguments_.declare(options, settings_.bounds,
                       {Tr::tr("What landmarks take a road to cost at least (default: tight)")});
    declareTime(options);
    declareLimits(options);
    edits_.declare(options);
}

void RoutingArguments::declareLimits(Options& options)
{
    const Limits& limits = settings_.limits;
    arguments_.declare(options, settings_.resources,
                       {.help = Tr::tr("What is limited (default: a map's length); exact takes several"),
                        .name = "--resource"});
    arguments_.declare(
        options, limits.amounts,
        {Tr::tr("The most that a route may use; one for each --resource, in order"), "R", "--limit"});
    arguments_.declare(
        options, limits.slack,
        {Tr::tr("Limit each trip to this multiple of the least that it could use (default: %1)")
             .arg(limits.slack)});
    arguments_.declare(
        options, limits.labels,
        {Tr::tr("The labels after which exact gives up on a trip (default: %1)").arg(limits.labels)});
}

void RoutingArguments::check() const
{
    const std::size_t resources = std::max<std::size_t>(settings_.resources.size(), 1);
    const std::size_t amounts = settings_.limits.amounts.size();
    if (limitsGiven() && algorithmGiven() && !settings_.usesLimits())
        throw UsageError(Tr::tr("--resource, --limit and --slack need the algorithm revtree or exact"));
    if (resources > 1 &&
        (settings_.algorithm == Algorithm::revTree || settings_.beside == Algorithm::revTree))
        throw UsageError(Tr::tr("revtree takes one --resource; exact takes any number"));
    if (amounts > resources || (amounts > 0 && amounts < resources && !slackGiven()))
        throw UsageError(Tr::tr("give one --limit for each --resource"));
    if (slackGiven() && amounts == resources)
        throw UsageError(Tr::tr("give --limit or --slack, not both"));
}

Algorithm RoutingArguments::usualAlgorithm(Trips trips) const
{
    if ((limitsGiven() || trips.limited) && settings_.beside != Algorithm::revTree)
        return settings_.resources.size() > 1 ? Algorithm::exact : Algorithm::revTree;
    const bool aboutLandmarks = settings_.landmarks || settings_.bounds != RoutingSettings().bounds;
    return trips.batch && !settings_.beside && !aboutLandmarks ? Algorithm::hierarchy : Algorithm::alt;
}

StudyInputs RoutingArguments::resolve(Invocation& invocation, Trips trips)
{
    const Network& network = invocation.network();
    Warnings& warnings = invocation.warnings();
    if (!algorithmGiven())
        settings_.algorithm = usualAlgorithm(trips);

    if (trips.limited && !settings_.usesLimits())
        warnings.add(Tr::tr("The trips' limits were ignored; revtree and exact keep to them"));
    if (settings_.usesLimits() && settings_.resources.empty() && !network.geographic)
        warnings.add(Tr::tr("No --resource was given, so the limit is on %1")
                         .arg(excerpt(settings_.firstResource(network))));
    if (takesLimits(settings_.algorithm) && settings_.limits.amounts.empty() && !slackGiven() &&
        !trips.limited)
        warnings.add(Tr::tr("No --limit or --slack was given, so the limit is %1 times the least possible")
                         .arg(settings_.limits.slack));
    const bool timed = settings_.timed || trips.timed;
    if (const QString note = invocation.edited() ? ignoredHoursNote(*invocation.edited(), timed) : QString();
        !note.isEmpty())
        warnings.add(note);

    StudyInputs inputs = invocation.inputs(edits_.turnRestrictions(invocation));
    inputs.speeds = readSpeedsFor(invocation, timed);
    return inputs;
}

std::shared_ptr<const Speeds> RoutingArguments::readSpeedsFor(Invocation& invocation, bool timed) const
{
    const auto& project = invocation.open()->project;
    const QString path = speedsPath_.isEmpty() && project && timed && invocation.network().traveller.motorised
                             ? project->speedsPath
                             : speedsPath_;
    if (!path.isEmpty()) {
        const auto speeds = std::make_shared<const Speeds>(invocation.readBeside(path, readSpeeds));
        if (!timed)
            invocation.warnings().add(
                Tr::tr("The speeds were not used, as no departure time was given; add --depart"));
        return timed ? speeds : nullptr;
    }
    if (!timed)
        return nullptr;
    if (invocation.network().traveller.motorised)
        invocation.warnings().add(
            Tr::tr("Speeds through the day are illustrative, not measured; --speeds gives your own"));
    return std::make_shared<Speeds>(illustrativeSpeeds(invocation.network()));
}

void RoutingArguments::noteStandIn(Invocation& invocation, const RoutingPlan& plan) const
{
    if (algorithmGiven() && settings_.algorithm == Algorithm::hierarchy &&
        plan.options().algorithm == Algorithm::alt)
        invocation.warnings().add(Tr::tr("ALT was used, as this graph is too tangled for a hierarchy"));
}

} // namespace wayfront
