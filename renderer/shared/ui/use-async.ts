import { useEffect, useState } from 'react';

/** What `load` resolves to, or undefined until then. Memoise `load`, since each new function is called again. */
export function useAsync<T>(load: () => Promise<T>): T | undefined {
  const [last, setLast] = useState<{ load: () => Promise<T>; value: T }>();

  useEffect(() => {
    let wanted = true;
    void load().then((value) => wanted && setLast({ load, value }));
    return () => {
      wanted = false;
    };
  }, [load]);

  return last?.load === load ? last.value : undefined;
}
