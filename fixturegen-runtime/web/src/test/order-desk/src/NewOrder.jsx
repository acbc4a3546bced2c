import {useState} from 'react';
import {
  Autocomplete, Button, Checkbox, FormControl, FormControlLabel, FormLabel, InputLabel, MenuItem, Radio,
  RadioGroup, Select, Stack, Switch, TextField, ToggleButton, ToggleButtonGroup
} from '@mui/material';

const items = names => names.map(name => <MenuItem key={name} value={name}>{name}</MenuItem>);

export default function NewOrder({onPlace}) {
  const [order, setOrder] = useState({
    item: 'Stool', note: '', colour: '', size: 'Small', extras: [], city: null,
    speed: 'Standard', payment: 'Card', wrap: false, mail: true
  });
  const set = name => value => setOrder({...order, [name]: value});
  const field = name => ({value: order[name], onChange: event => set(name)(event.target.value)});
  const box = name => ({checked: order[name], onChange: event => set(name)(event.target.checked)});

  return (
    <Stack spacing={2}>
      <TextField label="Item" required {...field('item')} />
      <TextField label="Note" multiline {...field('note')} />
      <TextField label="Colour" select {...field('colour')}>{items(['Amber', 'Teal'])}</TextField>
      <FormControl>
        <InputLabel>Size</InputLabel>
        <Select label="Size" {...field('size')}>{items(['Small', 'Large'])}</Select>
      </FormControl>
      <FormControl>
        <InputLabel id="extras">Extras</InputLabel>
        <Select labelId="extras" label="Extras" multiple {...field('extras')}>{items(['Felt', 'Oil', 'Wax'])}</Select>
      </FormControl>
      <Autocomplete options={['Tallinn', 'Tampere', 'Tartu']} value={order.city}
          onChange={(event, city) => set('city')(city)}
          renderInput={input => <TextField {...input} label="City" />} />
      <FormControl component="fieldset">
        <FormLabel component="legend" id="speed">Speed</FormLabel>
        <RadioGroup row aria-labelledby="speed" {...field('speed')}>
          <FormControlLabel value="Standard" control={<Radio />} label="Standard" />
          <FormControlLabel value="Express" control={<Radio />} label="Express" />
        </RadioGroup>
      </FormControl>
      <ToggleButtonGroup exclusive aria-label="Payment" {...field('payment')}>
        <ToggleButton value="Card">Card</ToggleButton>
        <ToggleButton value="Invoice">Invoice</ToggleButton>
      </ToggleButtonGroup>
      <FormControlLabel control={<Checkbox {...box('wrap')} />} label="Gift wrap" />
      <FormControlLabel control={<Switch {...box('mail')} />} label="Send news" />
      <Button variant="contained" onClick={() => onPlace(Object.values(order).join(' / '))}>Place order</Button>
    </Stack>
  );
}
