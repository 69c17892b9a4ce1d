#include "fitting/precedence.hpp"

#include <queue>
#include <utility>

namespace unslip {

void Precedence::walk(const std::function<Rank(ActivityId)>& rankOf, const std::function<void(ActivityId)>& visit) && {
  using Entry = std::pair<Rank, ActivityId>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> ready;
  for (ActivityId id = 0; id < countOf(waitingFor_); ++id) {
    if (waitingFor_[id] == 0) ready.emplace(rankOf(id), id);
  }
  while (!ready.empty()) {
    const ActivityId id = ready.top().second;
    ready.pop();
    visit(id);
    for (const ActivityId follower : followers_[id]) {
      if (--waitingFor_[follower] == 0) ready.emplace(rankOf(follower), follower);
    }
  }
}

}  // namespace unslip
