#include "app/common/profile_summary.h"

#include "app/common/text.h"
#include "engine/model/components.h"

namespace flowrel {

std::vector<ProfileSummary> summariesOf(const Network& network, const ComponentNames& names) {
    constexpr std::size_t mostNamed = 3;
    std::vector<ProfileSummary> all;
    if (network.profiles.empty()) return all;
    std::map<ProfileId, std::vector<ComponentRef>> followers;
    for (const Sink& sink : network.sinks)
        followers[sink.profile].push_back({ComponentKind::Demand, sink.node.value});
    for (const Traffic& entry : network.traffic)
        followers[entry.profile].push_back({ComponentKind::Element, entry.id.value});
    for (const NamedComponent& component : componentsOf(network))
        followers[component.profile].push_back(component.ref);
    for (const auto& [id, series] : network.profiles) {
        const std::vector<ComponentRef>& own = followers[id];
        QStringList first;
        for (std::size_t i = 0; i < std::min(mostNamed, own.size()); ++i) first << names.of(own[i]);
        ProfileSummary& summary = all.emplace_back(ProfileSummary{id, first.join("; ")});
        if (own.size() > mostNamed)
            summary.followers = translated(
                Text::tr("%1 and %2 more", summary.followers.toStdString(), own.size() - mostNamed));
        const Series::Extent& extent = series.extent();
        std::tie(summary.lowest, summary.mean, summary.highest) =
            std::tie(extent.lowest, extent.mean, extent.highest);
    }
    return all;
}

}  // namespace flowrel
