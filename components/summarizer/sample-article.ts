export const SAMPLE_ARTICLE = [
  'Port Averly keeps its electric ferries (fictional sample)',
  'The harbour town of Port Averly will keep its two electric ferries after a one-year trial cut the cost of running the Skerrow Sound crossing by 31 percent. The town council voted nine to two on Tuesday to buy both vessels for $14.2 million and to retire the last diesel boat next spring.',
  'The ferries carried 612,000 passengers during the trial, up from 540,000 in the year before. Each crossing takes 18 minutes, and the batteries are topped up at the pier while passengers board. The Averly Transit Authority estimates that the change saved 410,000 litres of diesel.',
  '“People came for the novelty and stayed because they could hear each other talk,” said Maren Oduya, who directs the authority. She told the council that maintenance hours had fallen by almost half, because electric motors have so few moving parts.',
  'The trial also exposed a weakness in cold weather. During a hard frost in January, charging slowed so much that 46 sailings were cancelled in eight days. Residents of Skerrow Island, which has no hospital, had to rely on the old diesel boat until the temperature rose.',
  'Councillor Tomas Rell voted against the purchase and argued that the town should keep a diesel vessel in reserve. He noted that the savings depend on a discounted electricity contract with Northmere Power, which expires in three years. The utility has not said whether it will renew the discount.',
  'Researchers at the Calder Marine Institute measured a drop of 12 decibels in underwater noise along the route. Their early survey suggests that porpoises may be returning to the sound, although the team cautioned that one season is too short to establish a cause.',
  'A regional grant will cover 60 percent of the purchase, and the town plans to borrow the rest over fifteen years. Heated battery housings are due to be fitted before next winter at a cost of $380,000. Fares will stay at $3.50 until the council reviews the service again in two years.',
  'This sample article is fictional, and every person, place and figure in it is invented.',
].join('\n\n');
