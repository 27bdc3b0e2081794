// Keys come in any order, but a list is read only after those that it refers to. One that comes too
// early is skipped, and met again on a later round through the object; our own files need one
// round.
#include "lib/json/instance_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bitset>

#include <coverkit/error.hpp>
#include <coverkit/problems.hpp>

#include "lib/json/document.hpp"
#include "lib/json/instance_lists.hpp"
#include "lib/json/keys.hpp"
#include "lib/json/writing.hpp"
#include "lib/support/suggestion.hpp"

namespace coverkit {
namespace {

class InstanceReader {
 public:
  explicit InstanceReader(JsonParser& parser) : parser_(parser), lists_(parser) {}

  Instance read(JsonCursor object) {
    const char* const start = JsonParser::token(object).data();
    JsonObjectCursor fields = parser_.object(object, "an instance");
    parser_.for_fields(fields, [&](std::string_view name, JsonCursor value) {
      if (is_own_or_becomes_so(name)) return;
      if (std::ranges::count(instance_keys, name) == 0 && !problem_) {
        // A problem with keys of its own may yet be named.
        if (!stray_) stray_ = {std::string(name), JsonParser::token(value).data()};
        return;
      }
      const std::size_t index = index_of(name, JsonParser::token(value).data());
      if (places_[index] != nullptr) parser_.fail(value, excerpt(name) + " is given twice");
      places_[index] = JsonParser::token(value).data();
      read_if_ready(static_cast<Key>(index), value);
    });
    if (is_own()) return read_own(start, fields);
    if (stray_) index_of(stray_->first, stray_->second);
    settle_problem(start);
    while (std::exchange(has_skipped_, false)) {
      parser_.checked(fields.reset());
      parser_.for_fields(fields, [&](std::string_view name, JsonCursor value) {
        read_if_ready(static_cast<Key>(index_of(name, start)), value);
      });
    }
    return build();
  }

 private:
  using Key = InstanceKey;

  bool has(Key key) const { return places_[static_cast<std::size_t>(key)] != nullptr; }

  std::size_t index_of(std::string_view name, const char* place) const {
    const auto* const found = std::ranges::find(instance_keys, name);
    if (found != instance_keys.end()) {
      return static_cast<std::size_t>(found - instance_keys.begin());
    }
    if (name == "selected" || name == "status") {
      parser_.source().fail(place, "this is a solution, where an instance is expected");
    }
    parser_.source().fail(place,
                          unknown_name_message("key", name.substr(0, 60),
                                               {instance_keys.begin(), instance_keys.end()}));
  }

  bool is_done(Key key) const { return done_[static_cast<std::size_t>(key)]; }
  KeyUse use(Key key) const { return use_of(key, description_of(problem_.value())); }

  bool is_own() const { return problem_ && description_of(*problem_).structure == Structure::own; }

  bool is_own_or_becomes_so(std::string_view key) {
    for (const ProblemInfo& info : problems()) {
      const Description& other = description_of(info.problem);
      if (other.structure == Structure::own && other.own.key == key && !problem_)
        problem_ = info.problem;
    }
    return is_own();
  }

  /// The problem reads the object's text as a tree. The lines before it keep its line numbers.
  Instance read_own(const char* start, JsonObjectCursor& fields) {
    parser_.checked(fields.reset());
    const std::string text = std::string(parser_.source().line_of(start) - 1, '\n')
                                 .append(parser_.checked(fields.raw_json()));
    const JsonDocument document(Source::from_text(text, {}, parser_.source().name()));
    document.root().require_version(json_version);
    const Description& own = description_of(problem_.value());
    if (const auto named = document.root().find("problem");
        named && named->string() != own.info.name) {
      named->fail(
          fmt::format("an instance of {} has no '{}'", excerpt(named->string()), own.own.key));
    }
    return own.own.read(document.root());
  }

  /// Whether the problem is known to allow the list, and all that the list refers to has been read.
  bool is_ready(Key key) const {
    if (key < Key::elements) return true;
    if (!problem_ || use(key) == KeyUse::none) return false;
    const auto awaits = [&](Key other) {
      return use(other) != KeyUse::none && !is_done(other) && (has(other) || !is_settled_);
    };
    switch (key) {
      case Key::sets:
        return !awaits(Key::elements) && !awaits(Key::clusters);
      case Key::vertices:
        return !awaits(Key::labels);
      case Key::edges:
        return !awaits(Key::vertices);
      case Key::customers:
        return !awaits(Key::facilities);
      case Key::required:
      case Key::forbidden:
        return !awaits(Key::sets) && !awaits(Key::vertices) && !awaits(Key::facilities);
      default:
        return true;
    }
  }

  void read_if_ready(Key key, JsonCursor value) {
    if (is_done(key)) return;
    if (!is_ready(key)) {
      has_skipped_ = true;
      return;
    }
    done_.set(static_cast<std::size_t>(key));
    switch (key) {
      case Key::version:
        return check_json_version(parser_.source(), JsonParser::token(value).data(),
                                  parser_.whole(value, "a version number"), json_version);
      case Key::problem:
        return read_problem(value);
      case Key::name:
      case Key::comment:
        return void(parser_.string(value, "a text in quotes"));
      case Key::offset:
        return void(parts_.offset = parser_.cost(value));
      case Key::fixed_cost:
        return void(parts_.fixed_cost = amount(value));
      case Key::budget:
        return void(parts_.budget = amount(value));
      case Key::coverage:
        return void(parts_.coverage = amount(value));
      case Key::elements_are:
        return read_element_kind(value);
      case Key::required:
        return void(parts_.choices.required = lists_.read_items(value));
      case Key::forbidden:
        return void(parts_.choices.forbidden = lists_.read_items(value));
      case Key::elements:
        return lists_.read_elements(value);
      case Key::clusters:
        return lists_.read_groups(value, "a cluster");
      case Key::sets:
        return lists_.read_sets(value, is_done(Key::clusters) ? use(Key::clusters) : KeyUse::none);
      case Key::labels:
        return lists_.read_groups(value, "a label");
      case Key::vertices:
        return lists_.read_vertices(value, is_done(Key::labels));
      case Key::edges:
        return lists_.read_edges(value);
      case Key::facilities:
        return lists_.read_facilities(value);
      case Key::customers:
        return lists_.read_customers(value);
    }
  }

  void read_problem(JsonCursor value) {
    const char* const place = JsonParser::token(value).data();
    const std::string_view name = parser_.string(value, "a problem's name in quotes");
    try {
      problem_ = problem_named(name.substr(0, 60));
    } catch (const Error& error) {
      parser_.source().fail(place, error.what());
    }
    // Both kinds have one name, and labels may yet come.
    const Description& named = description_of(problem_.value());
    if (problem_info(named.labeled).name == named.info.name) problem_ = named.labeled;
  }

  Cost amount(JsonCursor value) {
    const Cost read = parser_.cost(value);
    if (read < 0) parser_.fail_expecting(value, "a cost that is not negative");
    return read;
  }

  void read_element_kind(JsonCursor value) {
    const char* const place = JsonParser::token(value).data();
    const std::string_view name = parser_.string(value, "a word in quotes");
    const auto* const found = std::ranges::find(element_kind_names, name);
    if (found == element_kind_names.end()) {
      parser_.source().fail(
          place, unknown_name_message("kind of element", name.substr(0, 60),
                                      {element_kind_names.begin(), element_kind_names.end()}));
    }
    parts_.element_kind = static_cast<ElementKind>(found - element_kind_names.begin());
  }

  /// The first problem that lacks none of the keys; failing that, the first that lacks the fewest.
  Problem problem_by_keys(const char* start) const {
    if (std::all_of(places_.begin() + static_cast<int>(Key::fixed_cost), places_.end(),
                    [](const char* place) { return place == nullptr; })) {
      parser_.source().fail(start, "the instance lacks its 'problem'");
    }
    const auto misfits = [&](const ProblemInfo& info) {
      std::pair<int, int> foreign_and_missing;
      for (std::size_t index = 0; index < instance_keys.size(); ++index) {
        const KeyUse used = use_of(static_cast<Key>(index), description_of(info.problem));
        if (places_[index] != nullptr && used == KeyUse::none) ++foreign_and_missing.first;
        if (places_[index] == nullptr && used == KeyUse::needed) ++foreign_and_missing.second;
      }
      return foreign_and_missing;
    };
    return std::ranges::min(problems(), {}, misfits).problem;
  }

  void settle_problem(const char* start) {
    if (!problem_) problem_ = problem_by_keys(start);
    const Description& named = description_of(*problem_);
    if (!has(Key::labels) && problem_info(named.unlabeled).name == named.info.name) {
      problem_ = named.unlabeled;
    }
    is_settled_ = true;
    for (std::size_t index = 0; index < instance_keys.size(); ++index) {
      const auto key = static_cast<Key>(index);
      if (use(key) != (has(key) ? KeyUse::none : KeyUse::needed)) continue;
      parser_.source().fail(has(key) ? places_[index] : start,
                            fmt::format("an instance of {} {} '{}'", named.info.name,
                                        has(key) ? "has no" : "needs", instance_keys[index]));
    }
  }

  Instance build() {
    const Description& description = description_of(problem_.value());
    SetSystem system;
    Graph graph;
    std::optional<FacilityLocation> location;
    Groups groups;
    if (description.structure == Structure::sets) parts_.system = &(system = lists_.take_system());
    if (description.structure == Structure::graph) parts_.graph = &(graph = lists_.take_graph());
    if (description.structure == Structure::facilities) {
      parts_.location = &location.emplace(lists_.take_facility_location());
    }
    if (has(Key::clusters) || has(Key::labels)) parts_.groups = &(groups = lists_.take_groups());
    parts_.terms = lists_.take_terms();

    // What the problem has no part for makes it a general-cover.
    Imposition beyond;
    if (parts_.terms != ElementTerms() && !description.allows(Part::terms)) {
      if (has(Key::problem)) {
        parser_.source().fail(
            places_[static_cast<std::size_t>(Key::elements)],
            fmt::format("the elements of {} have no demand, weight or penalty; those of "
                        "general-cover have",
                        description.info.name));
      }
      beyond.terms = parts_.terms;
    }
    if (!parts_.choices.empty() && !description.allows(Part::choices)) {
      beyond.required = parts_.choices.required;
      beyond.forbidden = parts_.choices.forbidden;
    }
    return impose(assemble(description.info.problem, parts_), beyond);
  }

  JsonParser& parser_;
  InstanceLists lists_;
  /// Where each key's value stands, if the object has it.
  std::array<const char*, instance_keys.size()> places_{};
  std::bitset<instance_keys.size()> done_;
  /// The first unknown key that came before the problem was known, and its place.
  std::optional<std::pair<std::string, const char*>> stray_;
  bool has_skipped_ = false;
  /// The problem is known, and so is which keys the object has.
  bool is_settled_ = false;
  std::optional<Problem> problem_;
  InstanceParts parts_;
};

}  // namespace

Instance read_json_instance(JsonParser& parser, JsonCursor object) {
  return InstanceReader(parser).read(object);
}

Instance read_json_instance(const Source& source) {
  JsonParser parser(source);
  Instance instance = read_json_instance(parser, parser.root());
  parser.finish();
  return instance;
}

}  // namespace coverkit
