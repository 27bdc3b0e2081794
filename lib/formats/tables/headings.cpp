#include "lib/formats/tables/headings.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <unordered_map>
#include <utility>

#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"
#include "lib/io/unicode.hpp"

namespace coverkit {
namespace {

constexpr auto vocabulary = std::to_array<std::pair<Heading, std::string_view>>({
    {Heading::source, "source src from origin start sender sourcenode fromnode startnode"},
    {Heading::target,
     "target dst dest to destination end receiver recipient targetnode tonode endnode"},
    {Heading::set, "set subset hyperedge"},
    {Heading::sets, "sets subsets coveredby"},
    {Heading::element, "element"},
    {Heading::elements, "elements covers covered elementscovered coveredelements"},
    {Heading::member, "member item"},
    {Heading::members, "members items"},
    {Heading::cost,
     "cost costs setcost unitcost price weight kosten preis prix coût coste costo precio preço "
     "цена стоимость coverkitcost"},
    {Heading::cluster, "cluster group"},
    {Heading::cluster_cost,
     "clustercost groupcost labelcost fixedcost clusterfixedcost openingcost setupcost"},
    {Heading::id, "id name node vertex"},
    {Heading::other, "label class category type"},
    {Heading::distance,
     "distance dist length km miles meters metres minutes mins seconds time traveltime drivetime "
     "duration totallength totaldistance totaltime totalminutes distancekm distancem"},
    {Heading::site,
     "facility site depot station warehouse candidate supplier store shop plant hospital sensor "
     "tower"},
    {Heading::client,
     "customer client demand demandpoint point zone tract district requirement skill"},
    {Heading::noun,
     "product user person people employee worker team author paper actor movie film gene protein "
     "drug disease test testcase feature task course student teacher route stop town city "
     "country region location place host device company project topic tag word document shift "
     "day flight crew account friend follower followee edge link variable value key index row "
     "column von nach quelle ziel knoten origen destino"},
});

/// "Cost (EUR)" gives "cost".
std::string letters_and_digits(std::string_view cell) {
  std::string kept = case_folded(cell.substr(0, cell.find_first_of("([")));
  std::erase_if(
      kept, [](char byte) { return !is_letter(byte) && !is_digit(byte) && (byte & 0x80) == 0; });
  return kept;
}

bool has_heading(const Row& row, std::initializer_list<Heading> wanted) {
  return std::ranges::any_of(row.cells(), [&](std::string_view cell) {
    return std::ranges::count(wanted, heading_of(cell)) > 0;
  });
}

}  // namespace

Heading heading_of(std::string_view cell) {
  constexpr std::size_t longest_heading = 100;
  if (cell.empty() || cell.size() > longest_heading || is_digit(cell[0])) return Heading::none;
  static const auto meanings = [] {
    std::unordered_map<std::string_view, Heading> table;
    for (const auto& [heading, words] : vocabulary) {
      for (const std::string_view word : words_of(words)) table.emplace(word, heading);
    }
    return table;
  }();
  const std::string word = letters_and_digits(cell);
  for (const std::string_view suffix : {"", "id", "name"}) {
    if (!word.ends_with(suffix)) continue;
    const auto found = meanings.find(std::string_view(word).substr(0, word.size() - suffix.size()));
    if (found != meanings.end()) return found->second;
  }
  return Heading::none;
}

bool is_telling_header(const Row& row) {
  using enum Heading;
  return (has_heading(row, {source}) && has_heading(row, {target})) ||
         (has_heading(row, {element, elements}) && has_heading(row, {cost})) ||
         (has_heading(row, {set, sets}) &&
          has_heading(row, {element, elements, member, members, cost}));
}

bool heads_two_ends(std::string_view first, std::string_view second) {
  const std::string left = letters_and_digits(first);
  const std::string right = letters_and_digits(second);
  if (is_one_of(left + ' ' + right, {"u v", "i j", "parent child", "tail head", "head tail",
                                     "left right", "von nach", "quelle ziel", "origen destino"})) {
    return true;
  }
  // One letter or digit apart, as in "node1_id" and "node2_id".
  if (left.size() < 2 || left.size() != right.size()) return false;
  const auto [one, other] = std::ranges::mismatch(left, right);
  return one != left.end() && one != left.begin() && std::equal(one + 1, left.end(), other + 1) &&
         (std::string{*one, *other} == "12" ||
          (one + 1 == left.end() && std::string{*one, *other} == "ab"));
}

bool is_blank_heading(std::string_view cell) {
  return cell.empty() || cell.starts_with("Unnamed: ") || cell == "...1" || cell == "row.names";
}

bool heads_totals(std::string_view cell) {
  return is_one_of(cell, {"total", "totals", "grand total", "sum", "total:", "summe", "gesamt",
                          "gesamtergebnis", "total général", "totale", "Итого", "合计", "合計"});
}

}  // namespace coverkit
