import { convertNetwork, readNetwork } from "@ivpf/io";

const line = (...coordinates) => ({
  type: "Feature",
  properties: { cost: "low" },
  geometry: { type: "LineString", coordinates },
});

// The lines miss each other by 10 cm, so they have three nodes only if their ends are joined.
const features = [line([10, 50], [10.01, 50]), line([10.01, 50.000001], [10.02, 50])];
const table = 'from,to,cost,geometry\na,b,low,"LINESTRING (10 50, 10.1 50.1, 10.2 50)"\n';

async function main() {
  const joined = await readNetwork(JSON.stringify({ type: "FeatureCollection", features }), { snap: 1 });
  const { survey } = await readNetwork(table);
  const [workbook] = (await convertNetwork(table, "xlsx")).chunks;
  const { network } = await readNetwork(workbook);
  console.log(`${joined.network.nodeCount} ${survey.links.at(0).shape.length} ${network.nodes.join(" ")}`);
}

main();
