// Two ClickHouse servers, which make the cluster `pair`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePorts, launch, programPath, scratchFolder } from './process.js';

const user = (name, password) =>
  `<${name}><password>${password}</password><networks><ip>127.0.0.1</ip></networks><profile>default</profile><quota>default</quota></${name}>`;

/** `memory` is the most bytes that a query may take on each. */
export async function startClickHouse({ memory = 1e9 } = {}) {
  const ports = await freePorts(4);
  const shards = [ports[2], ports[3]].map(
    (port) => `<shard><replica><host>127.0.0.1</host><port>${port}</port></replica></shard>`,
  );
  const urls = ports.slice(0, 2).map((port) => `http://127.0.0.1:${port}/`);
  async function run(sql, shard = 0) {
    const response = await fetch(urls[shard], { method: 'POST', body: sql });
    if (!response.ok) throw new Error(await response.text());
    return response.text();
  }
  const started = await Promise.allSettled(
    urls.map((_, shard) => {
      const folder = scratchFolder();
      const config = `<yandex>
        <logger><level>warning</level><console>1</console></logger>
        <listen_host>127.0.0.1</listen_host><http_port>${ports[shard]}</http_port><tcp_port>${ports[2 + shard]}</tcp_port>
        <path>${folder}/</path><mark_cache_size>268435456</mark_cache_size><timezone>UTC</timezone>
        <users_config>users.xml</users_config><remote_servers><pair>${shards.join('')}</pair></remote_servers></yandex>`;
      const users = `<yandex><profiles><default><max_memory_usage>${memory}</max_memory_usage></default></profiles>
        <users>${user('default', '')}${user('reader', 'sesame')}</users><quotas><default/></quotas></yandex>`;
      writeFileSync(join(folder, 'config.xml'), config);
      writeFileSync(join(folder, 'users.xml'), users);
      const env = { ...process.env, CLICKHOUSE_WATCHDOG_ENABLE: '0' };
      const args = [`--config-file=${join(folder, 'config.xml')}`];
      return launch(programPath('clickhouse-server'), args, { folder, env, isReady: () => run('SELECT 1', shard) });
    }),
  );
  const stop = () => Promise.all(started.map(({ value }) => value?.()));
  const failed = started.find(({ reason }) => reason);
  if (failed) throw (await stop(), failed.reason);

  /** Makes a table on each shard, and one called `name` over them. */
  async function distribute(name, columns, order) {
    for (const shard of [0, 1])
      await run(`CREATE TABLE ${name}_part (${columns}) ENGINE = MergeTree ORDER BY (${order})`, shard);
    await run(`CREATE TABLE ${name} AS ${name}_part ENGINE = Distributed(pair, default, ${name}_part)`);
  }
  return { url: urls[0], run, distribute, stop };
}
