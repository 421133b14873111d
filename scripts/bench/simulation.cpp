// The odds as their definition reads. Takes the uncertainty and the trials, and one contest as judge text.
// Prints each participant's mean place.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <random>
#include <tuple>
#include <vector>

int main(int, char **arguments) {
  const double spread = std::log1p(std::atof(arguments[1]) / 100) / std::sqrt(2);
  const int trials = std::atoi(arguments[2]);
  int contests, participants, problems, duration;
  std::cin >> contests >> participants >> problems >> duration;
  std::vector<int> times(participants * problems);
  for (int &time : times) std::cin >> time;

  std::mt19937 bits(1846);
  std::normal_distribution<double> normal;
  std::vector<double> drawn(problems), placeSums(participants);
  std::vector<std::tuple<int, double, int>> scores(participants);  // Minus the points, the penalty, and whose.
  for (int trial = 0; trial < trials; trial++) {
    for (int participant = 0; participant < participants; participant++) {
      const double day = normal(bits);
      for (int problem = 0; problem < problems; problem++)
        drawn[problem] = times[participant * problems + problem] * std::exp(spread * (day + normal(bits)));
      std::sort(drawn.begin(), drawn.end());
      int solved = 0;
      double elapsed = 0, penalty = 0;
      while (solved < problems && (elapsed += drawn[solved]) <= duration) solved++, penalty += elapsed;
      scores[participant] = {-solved, penalty, participant};
    }
    std::sort(scores.begin(), scores.end());
    for (int at = 0, place = 1; at < participants; at++) {
      if (at > 0 && std::get<1>(scores[at]) != std::get<1>(scores[at - 1])) place = at + 1;
      placeSums[std::get<2>(scores[at])] += place;
    }
  }
  for (double sum : placeSums) std::cout << sum / trials << '\n';
}
