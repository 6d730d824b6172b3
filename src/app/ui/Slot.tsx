import type { ComponentType, ReactNode } from 'react';
import { features, type SlotProps } from '../state/feature.ts';

/** What the features draw in one place, in the order of their list. */
export function Slot<Name extends keyof SlotProps>({
  name,
  ...props
}: { name: Name } & SlotProps[Name]): ReactNode {
  return features.map(({ slots }, index) => {
    const Part = slots?.[name] as ComponentType | undefined;
    return Part && <Part key={index} {...props} />;
  });
}
