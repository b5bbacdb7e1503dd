#include "debugger/diagrams/memory/forest.hpp"

namespace rcma {
namespace {

bool is_link_in_use(const Field& field) {
    return field.link && field.target.exists();
}

// What is known of one member of one type, over all the objects that have it.
struct LinkSurvey {
    int count = 0;
    int answered = 0;        // So often its target has a link that leads back.
    int to_older = 0;        // So often it is answered and leads to an older object.
    std::set<Cell> answers;  // These are the members that lead back.
};

}  // namespace

Forest::Forest(const ObjectGraph& graph)
    : graph_(graph),
      follows_node_(graph.objects.size()),
      is_reached_(graph.objects.size()),
      parents_(graph.objects.size(), -1),
      edges_(graph.objects.size()) {
    find_back_links();
    count_forward_links();
    std::vector<int> by_age;
    std::vector<bool> is_pointed_to(graph.objects.size());
    for (std::size_t number = 0; number < graph.objects.size(); ++number) {
        const MemoryObject& object = graph.objects[number];
        if (!object.is_in_call()) by_age.push_back(static_cast<int>(number));
        for (const Field& field : object.fields) {
            if (is_edge(object, field)) is_pointed_to[field.target.object] = true;
        }
    }
    std::sort(by_age.begin(), by_age.end(), [&](int a, int b) {
        const auto rank = [](const MemoryObject& each) { return std::pair(!each.stands_apart, each.key); };
        return rank(graph.objects[a]) < rank(graph.objects[b]);
    });
    // What is left after the first round lies on or behind a cycle, and the oldest of it will do as a root.
    for (const bool takes_any : {false, true}) {
        for (const int object : by_age) {
            if (is_reached_[object] || (is_pointed_to[object] && !takes_any)) continue;
            roots_.push_back(object);
            grow_from(object);
        }
    }
}

// A parent is answered by both of its children's links. In a doubly linked list each of the two links answers
// the other, and the one that mostly leads to older nodes counts as leading back.
void Forest::find_back_links() {
    std::map<std::pair<debug::Index, Cell>, LinkSurvey> surveys;
    for (std::size_t number = 0; number < graph_.objects.size(); ++number) {
        const MemoryObject& object = graph_.objects[number];
        for (const Field& field : object.fields) {
            if (!is_link_in_use(field)) continue;
            LinkSurvey& survey = surveys[{object.type, *field.link}];
            ++survey.count;
            const MemoryObject& target = graph_.objects[field.target.object];
            for (const Field& answer : target.fields) {
                if (!answer.link || answer.link == field.link ||
                    answer.target.object != static_cast<int>(number))
                    continue;
                ++survey.answered;
                survey.to_older += target.key < object.key ? 1 : 0;
                survey.answers.insert(*answer.link);
            }
        }
    }
    for (const auto& [member, survey] : surveys) {
        if (2 * survey.answered < survey.count) continue;
        const Cell answer = *survey.answers.begin();
        const LinkSurvey& other = surveys[{member.first, answer}];
        const auto rank = [](const LinkSurvey& each, Cell offset) {
            return std::tuple(each.answers.size(), each.to_older, -offset);
        };
        if (rank(survey, member.second) > rank(other, answer)) back_links_.insert(member);
    }
}

void Forest::count_forward_links() {
    for (const MemoryObject& object : graph_.objects) {
        for (const Field& field : object.fields) {
            if (!is_link_in_use(field) || !is_edge(object, field)) continue;
            forward_links_[object.type].insert(*field.link);
            follows_node_[field.target.object] = true;
        }
    }
}

bool Forest::leads_back(const MemoryObject& object, const Field& field) const {
    return field.link && back_links_.contains({object.type, *field.link});
}

bool Forest::is_edge(const MemoryObject& object, const Field& field) const {
    if (object.is_in_call() || !field.target.exists() || leads_back(object, field)) return false;
    const MemoryObject& target = graph_.objects[field.target.object];
    return &target != &object && !target.is_in_call();
}

bool Forest::is_tree_node(int object) const {
    const MemoryObject& node = graph_.objects[object];
    const auto links = forward_links_.find(node.type);
    return !node.is_array && links != forward_links_.end() && links->second.size() > 1;
}

bool Forest::is_list_node(int object) const {
    const std::vector<Field>& fields = graph_.objects[object].fields;
    return !is_tree_node(object) && std::any_of(fields.begin(), fields.end(),
                                                [](const Field& field) { return field.link.has_value(); });
}

// The object's own links are followed first, and then the pointers to the first nodes of lists. So a header's
// pointer to its last node finds that node taken already. A ring has no first node, and the oldest serves.
void Forest::grow_from(int object) {
    is_reached_[object] = true;
    const MemoryObject& parent = graph_.objects[object];
    std::vector<ForestEdge> candidates;
    for (std::size_t number = 0; number < parent.fields.size(); ++number) {
        const Field& field = parent.fields[number];
        if (!is_edge(parent, field)) continue;
        const ForestEdge::Role own = is_tree_node(object) ? ForestEdge::Role::branch : ForestEdge::Role::next;
        candidates.push_back({number, field.target.object, field.link ? own : ForestEdge::Role::part});
    }
    const auto rank = [&](const ForestEdge& edge) {
        const bool is_into_list = edge.role == ForestEdge::Role::part && follows_node_[edge.child];
        return std::tuple(edge.role == ForestEdge::Role::part, is_into_list,
                          is_into_list ? graph_.objects[edge.child].key : ObjectKey{}, edge.field);
    };
    std::sort(candidates.begin(), candidates.end(),
              [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    std::vector<ForestEdge>& edges = edges_[object];
    for (const ForestEdge& edge : candidates) {
        if (is_reached_[edge.child]) continue;
        edges.push_back(edge);
        parents_[edge.child] = object;
        grow_from(edge.child);
    }
    std::sort(edges.begin(), edges.end(), [](const auto& a, const auto& b) { return a.field < b.field; });
}

}  // namespace rcma
